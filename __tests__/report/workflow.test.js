// Runs the shell steps of the workflow in docs/pull-requests.md with the built command.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const YAML = require("yaml");
const { env, folderWith, git, writeFiles } = require("./scratch");
const { COMMAND, WITH_HOOK, WITH_MISSING_DEPENDENCY } = require("./sources");

const docs = fs.readFileSync(path.join(__dirname, "../../docs/pull-requests.md"), "utf8");
const { jobs } = YAML.parse(/```yaml\n(.*?)```/s.exec(docs)[1]);
const scriptFor = (file) => `#!/usr/bin/env node\nrequire(${JSON.stringify(file)});\n`;

const CONTEXT = {
  "github.base_ref": "main",
  "github.token": "mock",
  "github.event.pull_request.number": "7",
};
const OFFLINE = {
  npm_config_offline: "true",
  npm_config_legacy_peer_deps: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};
const HOSTILE_NAME = "src/$(touch ran) `touch ran`, @team.jsx";

const OTHER_COMMENTS = [
  { id: 1, user: { login: "someone" }, body: "## inline-memo-codemod migrate\n\nQuoted by a person." },
  { id: 2, user: { login: "github-actions[bot]" }, body: "Coverage is unchanged." },
];

function shell(cwd, script, variables = {}) {
  return spawnSync("bash", ["-e", "-c", script], {
    cwd,
    env: { ...env, ...OFFLINE, ...variables },
    encoding: "utf8",
  });
}

function openPullRequest() {
  const repository = folderWith({
    ".gitignore": "node_modules\n",
    "package.json": JSON.stringify({ name: "app", private: true }),
    "tool/package.json": JSON.stringify({ name: "inline-memo-codemod", version: "0.0.0", bin: "run.js" }),
    "tool/run.js": scriptFor(COMMAND),
    "src/Untouched.jsx": WITH_HOOK,
  });
  const mocks = folderWith({
    gh: scriptFor(require.resolve("./mock-gh")),
    comments: JSON.stringify(OTHER_COMMENTS),
  });
  fs.chmodSync(path.join(mocks, "gh"), 0o755);
  const commit = (files) => {
    writeFiles(repository, files);
    git(repository, ["add", "--all"]);
    git(repository, ["commit", "--message", "Change"]);
  };
  expect(
    shell(
      repository,
      "mkdir .github && npm pack ./tool --pack-destination .github && npm install && git init",
    ).status,
  ).toBe(0);
  commit({});
  git(repository, ["update-ref", "refs/remotes/origin/main", "HEAD"]);
  return { repository, mocks, commit };
}

function runWorkflow({ repository, mocks }) {
  // The second job runs where the first left its report, which stands in for the artifact.
  const temp = folderWith({});
  const runner = {
    PATH: [mocks, path.join(temp, "bin"), env.PATH].join(path.delimiter),
    npm_config_prefix: temp,
    COMMENTS: path.join(mocks, "comments"),
    RUNNER_TEMP: temp,
    GITHUB_REPOSITORY: "owner/app",
    GITHUB_STEP_SUMMARY: path.join(temp, "summary"),
  };
  const runJob = (job, cwd) =>
    job.steps
      .filter((step) => step.run)
      .map((step) => {
        const variables = Object.entries({ ...job.env, ...step.env }).map(([name, value]) => [
          name,
          value.replace(/\$\{\{ (.*?) \}\}/g, (_, expression) => CONTEXT[expression]),
        ]);
        return shell(cwd, step.run, { ...runner, ...Object.fromEntries(variables) });
      });
  const [install, write, migrate, check] = runJob(jobs.review, repository);
  const [post] = runJob(jobs.comment, temp);
  const failures = [install, write, post].filter(({ status }) => status !== 0);
  expect(failures.map(({ stderr }) => stderr)).toEqual([]);
  expect([repository, temp].filter((folder) => fs.existsSync(path.join(folder, "ran")))).toEqual([]);

  const comments = JSON.parse(fs.readFileSync(runner.COMMENTS, "utf8"));
  const summary = fs.readFileSync(runner.GITHUB_STEP_SUMMARY, "utf8");
  expect(comments).toEqual([...OTHER_COMMENTS, expect.objectContaining({ body: summary })]);
  return { migrate, check, comment: summary };
}

test("no expression is pasted into a script", () => {
  const scripts = Object.values(jobs).flatMap((job) => job.steps.flatMap((step) => step.run ?? []));
  expect(scripts).toHaveLength(5);
  expect(scripts.join("\n")).not.toContain("${{");
});

// The mock hands gh's --jq filter to the real jq.
const testWithJq = spawnSync("jq", ["--version"]).error ? test.skip : test;

testWithJq("fails a pull request until it is put right, and keeps one comment up to date", () => {
  const pullRequest = openPullRequest();
  pullRequest.commit({ [HOSTILE_NAME]: WITH_HOOK, "src/Open.jsx": WITH_MISSING_DEPENDENCY });

  const first = runWorkflow(pullRequest);
  expect(first.comment).toContain("+  return <Button onClick={memo.press(() => save(id), [save, id])} />;");
  expect(first.comment).not.toContain("Untouched");
  expect([first.migrate.status, first.check.status]).toEqual([1, 1]);
  expect(first.migrate.stdout).toContain(`::warning file=${HOSTILE_NAME.replace(",", "%2C")},line=4,`);
  expect(first.check.stdout).toMatch(/^::error file=src\/Open\.jsx,line=5,col=\d+,title=missing-dependency/m);

  const repair = ["migrate", "check --fix"].map(
    (command) => `node tool/run.js ${command} src --since origin/main --force`,
  );
  expect(shell(pullRequest.repository, [...repair, "npm install"].join("\n"))).toMatchObject({ status: 0 });
  pullRequest.commit({});

  const second = runWorkflow(pullRequest);
  expect(second.comment).toContain("Nothing to change in 2 files.");
  expect([second.migrate.status, second.check.status]).toEqual([0, 0]);
});

testWithJq("passes a pull request that touches no source, and reports a file that does not parse", () => {
  const pullRequest = openPullRequest();
  pullRequest.commit({ "README.md": "An app.\n" });
  const quiet = runWorkflow(pullRequest);
  expect([quiet.migrate.status, quiet.check.status]).toEqual([0, 0]);

  pullRequest.commit({ "src/Broken.jsx": WITH_HOOK.replace("return <Button", "return = <Button") });
  const broken = runWorkflow(pullRequest);
  expect(broken.comment).toContain("### Errors\n\n- `src/Broken.jsx:5:10`");
  expect(broken.migrate.status).toBe(2);
  expect(broken.migrate.stdout).toContain("::error file=src/Broken.jsx,line=5,");
});
