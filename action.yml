name: inline-memo-codemod
description: Checks the changed lines of a pull request, and keeps one comment about them up to date.

inputs:
  command:
    description: The command to run. It writes nothing.
    default: check
  paths:
    description: Files, folders or globs, with spaces or line breaks between them.
    default: .
  flags:
    description: Further flags, such as --fail-on-change.
    default: ""
  comment:
    description: Whether to comment. That takes the permission to write to pull requests.
    default: "true"
  token:
    description: Only the step that comments gets it.
    default: ${{ github.token }}

# Values reach the scripts through `env`, so the shell never reads them as code.
runs:
  using: composite
  steps:
    - name: Build
      shell: bash
      working-directory: ${{ github.action_path }}
      run: test -d dist || { npm ci --ignore-scripts --no-audit --no-fund && npm run build; }

    - name: Run
      id: run
      shell: bash
      env:
        COMMAND: ${{ inputs.command }}
        WORDS: ${{ inputs.paths }} ${{ inputs.flags }}
        BASE: ${{ github.base_ref }}
      run: |
        read -r -d '' -a words <<< "$WORDS" || true
        codemod=(node "$GITHUB_ACTION_PATH/dist/bin/inline-memo-codemod.js" "$COMMAND" --dry)
        # These outweigh package.json: no formatter is installed here, and a finding that could be fixed still fails.
        codemod+=(--formatter=false)
        if [ "$COMMAND" = check ]; then codemod+=(--fix=false); fi
        if [ -n "$BASE" ]; then codemod+=(--since "origin/$BASE" --changed-lines); fi
        report="$RUNNER_TEMP/inline-memo-report.md"
        status=0
        "${codemod[@]}" "${words[@]}" --format markdown > "$report" || status=$?
        # Without a report, the error is in the log.
        test -s "$report"
        cat "$report" >> "$GITHUB_STEP_SUMMARY"
        "${codemod[@]}" "${words[@]}" --format github || true
        echo "status=$status" >> "$GITHUB_OUTPUT"

    - name: Comment
      # A fork's token cannot write, nor can Dependabot's.
      if: inputs.comment == 'true' && github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]'
      shell: bash
      working-directory: ${{ runner.temp }}
      env:
        GH_TOKEN: ${{ inputs.token }}
        NUMBER: ${{ github.event.pull_request.number }}
        HEADING: "## inline-memo-codemod ${{ inputs.command }}"
      run: |
        issues="repos/$GITHUB_REPOSITORY/issues"
        ours='(.user.login | endswith("[bot]")) and (.body | startswith(env.HEADING))'
        id=$(gh api "$issues/$NUMBER/comments" --paginate --jq ".[] | select($ours) | .id" | sed -n 1p)
        if [ -n "$id" ]; then
          gh api "$issues/comments/$id" --method PATCH --field body=@inline-memo-report.md --silent
        else
          gh api "$issues/$NUMBER/comments" --method POST --field body=@inline-memo-report.md --silent
        fi

    - name: Verdict
      shell: bash
      env:
        STATUS: ${{ steps.run.outputs.status }}
      run: exit "$STATUS"
