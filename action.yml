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
      run: |
        # Under NODE_ENV=production, npm would leave out the tools that build.
        test -d dist || { npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run build; }

    - name: Run
      id: run
      shell: bash
      env:
        COMMAND: ${{ inputs.command }}
        WORDS: ${{ inputs.paths }} ${{ inputs.flags }}
        BASE: ${{ github.base_ref }}
        # The pull request may have committed a node_modules/typescript of its own.
        INLINE_MEMO_UNTRUSTED: "1"
      run: |
        read -r -d '' -a words <<< "$WORDS" || true
        for word in "$COMMAND" "${words[@]}"; do
          if [[ "$word" == --verify || "$word" == --verify=* ]]; then
            echo "::error::The action refuses --verify, which would run the pull request's code. Use a step of your own."
            exit 2
          fi
        done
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
        annotations="$RUNNER_TEMP/inline-memo-annotations.txt"
        "${codemod[@]}" "${words[@]}" --format github | tee "$annotations" || true
        echo "status=$status" >> "$GITHUB_OUTPUT"

    - name: Comment
      # A fork's token cannot write, nor can Dependabot's.
      if: inputs.comment == 'true' && github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]'
      shell: bash
      working-directory: ${{ runner.temp }}
      env:
        GH_TOKEN: ${{ inputs.token }}
        GH_ENTERPRISE_TOKEN: ${{ inputs.token }}
        STATUS: ${{ steps.run.outputs.status }}
        NUMBER: ${{ github.event.pull_request.number }}
        HEADING: "## inline-memo-codemod ${{ inputs.command }}"
      run: |
        server="${GITHUB_SERVER_URL:-https://github.com}"
        export GH_HOST="${server#*://}"
        issues="repos/$GITHUB_REPOSITORY/issues"
        ours='(.user.login | endswith("[bot]")) and (.body | startswith(env.HEADING))'
        id=$(gh api "$issues/$NUMBER/comments" --paginate --jq ".[] | select($ours) | .id" | sed -n 1p)
        if [ -n "$id" ]; then
          gh api "$issues/comments/$id" --method PATCH --field body=@inline-memo-report.md --silent
        elif [ "$STATUS" != 0 ] || grep -q '^::' inline-memo-annotations.txt; then
          # A new comment notifies people, so it needs something to say.
          gh api "$issues/$NUMBER/comments" --method POST --field body=@inline-memo-report.md --silent
        fi

    - name: Verdict
      shell: bash
      env:
        STATUS: ${{ steps.run.outputs.status }}
      run: exit "$STATUS"
