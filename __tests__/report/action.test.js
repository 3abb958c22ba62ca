// Runs the steps of action.yml as a runner would, with the built command and a mock of `gh`.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const YAML = require("yaml");
const { env, folderWith, git, writeFiles } = require("./scratch");
const { COMMAND, WITH_HOOK, WITH_MISSING_DEPENDENCY } = require("./sources");

const ROOT = path.join(__dirname, "../..");
const action = YAML.parse(fs.readFileSync(path.join(ROOT, "action.yml"), "utf8"));
const HOSTILE_NAME = "src/$(touch ran) `touch ran`, @team.jsx";
const OTHER_COMMENTS = [
  { id: 1, user: { login: "someone" }, body: "## inline-memo-codemod check\n\nQuoted by a person." },
  { id: 2, user: { login: "github-actions[bot]" }, body: "Coverage is unchanged." },
];

/** `checkoutPath` is the input `path` of actions/checkout. */
function openPullRequest(checkoutPath = ".") {
  const workspace = folderWith({});
  const repository = path.join(workspace, checkoutPath);
  writeFiles(repository, {
    "package.json": JSON.stringify({ name: "app", private: true }),
    "src/Old.jsx": WITH_MISSING_DEPENDENCY,
  });
  const mocks = folderWith({
    gh: `#!/usr/bin/env node\nrequire(${JSON.stringify(require.resolve("./mock-gh"))});\n`,
    comments: JSON.stringify(OTHER_COMMENTS),
  });
  fs.chmodSync(path.join(mocks, "gh"), 0o755);
  const commit = (files) => {
    writeFiles(repository, files);
    git(repository, ["add", "--all"]);
    git(repository, ["commit", "--message", "Change"]);
  };
  git(repository, ["init"]);
  commit({});
  git(repository, ["update-ref", "refs/remotes/origin/main", "HEAD"]);
  return { workspace, repository, mocks, commit };
}

/** Enough of the runner's expressions: names, text, `==`, `!=` and `&&`. */
function evaluate(expression, context) {
  const valueOf = (term) => /^'(.*)'$/.exec(term)?.[1] ?? context[term];
  const results = expression.split(" && ").map((part) => {
    const [left, operator, right] = part.split(" ");
    expect(valueOf(left)).toBeDefined();
    return operator ? (valueOf(left) === valueOf(right)) === (operator === "==") : valueOf(left);
  });
  return results.length === 1 ? results[0] : results.every(Boolean);
}

function runAction(
  { workspace, repository, mocks },
  inputs = {},
  { head = "owner/app", host = "github.com" } = {},
) {
  const temp = folderWith({ output: "", summary: "" });
  const read = (name) => fs.readFileSync(path.join(temp, name), "utf8");
  const context = {
    "github.action_path": ROOT,
    "github.actor": "someone",
    "github.base_ref": "main",
    "github.repository": "owner/app",
    "github.token": "mock",
    "github.event.pull_request.number": "7",
    "github.event.pull_request.head.repo.full_name": head,
    "runner.temp": temp,
  };
  const expand = (text) =>
    text.replace(/\$\{\{ (.*?) \}\}/g, (_, expression) => evaluate(expression, context));
  for (const [name, input] of Object.entries(action.inputs)) {
    context[`inputs.${name}`] = inputs[name] ?? expand(input.default);
  }
  const runner = {
    ...env,
    PATH: mocks + path.delimiter + env.PATH,
    COMMENTS: path.join(mocks, "comments"),
    RUNNER_TEMP: temp,
    GITHUB_ACTION_PATH: ROOT,
    GITHUB_REPOSITORY: "owner/app",
    GITHUB_SERVER_URL: `https://${host}`,
    GITHUB_OUTPUT: path.join(temp, "output"),
    GITHUB_STEP_SUMMARY: path.join(temp, "summary"),
  };
  let [status, log] = [0, ""];
  for (const step of action.runs.steps) {
    if (status !== 0 || (step.if && !evaluate(step.if, context))) continue;
    const own = Object.entries(step.env ?? {}).map(([name, value]) => [name, expand(value)]);
    const result = spawnSync("bash", ["-eo", "pipefail", "-c", step.run], {
      cwd: expand(step["working-directory"] ?? workspace),
      env: { ...runner, ...Object.fromEntries(own) },
      encoding: "utf8",
    });
    [status, log] = [result.status, log + result.stdout + result.stderr];
    context["steps.run.outputs.status"] = /status=(.*)/.exec(read("output"))?.[1];
  }
  expect([repository, temp].filter((folder) => fs.existsSync(path.join(folder, "ran")))).toEqual([]);
  const comments = JSON.parse(fs.readFileSync(runner.COMMENTS, "utf8"));
  expect(comments.slice(0, OTHER_COMMENTS.length)).toEqual(OTHER_COMMENTS);
  return {
    status,
    log,
    summary: read("summary"),
    comments: comments.slice(OTHER_COMMENTS.length).map(({ body }) => body),
  };
}

test("no expression is pasted into a script, and only the comment gets the token", () => {
  const { steps } = action.runs;
  expect(steps.filter(({ run }) => run.includes("${{"))).toEqual([]);
  expect(steps.filter((step) => JSON.stringify(step).includes("inputs.token"))).toMatchObject([
    { name: "Comment" },
  ]);
});

// The mock hands gh's --jq filter to the real jq.
const testWithJq = spawnSync("jq", ["--version"]).error ? test.skip : test;

testWithJq("fails a pull request until its own lines are right, and keeps one comment up to date", () => {
  const pullRequest = openPullRequest();
  pullRequest.commit({
    [HOSTILE_NAME]: WITH_MISSING_DEPENDENCY,
    "src/Old.jsx": `${WITH_MISSING_DEPENDENCY}// A remark.\n`,
  });
  const first = runAction(pullRequest);
  expect(first).toMatchObject({ status: 1, comments: [first.summary] });
  expect(first.log).toContain(`::error file=${HOSTILE_NAME.replace(",", "%2C")},line=5,`);
  expect(first.log + first.summary).not.toContain("Old.jsx");

  pullRequest.commit({ [HOSTILE_NAME]: WITH_HOOK });
  expect(runAction(pullRequest)).toMatchObject({
    status: 0,
    comments: [expect.stringContaining("no findings")],
  });

  const migrate = runAction(pullRequest, {
    command: "migrate",
    paths: "src/*.jsx\n",
    flags: "--fail-on-change --verbose",
  });
  expect(migrate).toMatchObject({ status: 1, comments: [expect.any(String), migrate.summary] });
  expect(migrate.summary).toContain("+  return <Button onClick={memo.press(() => save(id), [save, id])} />;");
  expect(fs.readFileSync(path.join(pullRequest.repository, HOSTILE_NAME), "utf8")).toBe(WITH_HOOK);
});

testWithJq("starts no comment while there is nothing to say, also on GitHub Enterprise", () => {
  const pullRequest = openPullRequest();
  const run = (inputs) => runAction(pullRequest, inputs, { host: "git.example.com" });
  pullRequest.commit({ "README.md": "# App\n" });
  expect(run()).toMatchObject({
    status: 0,
    comments: [],
    summary: expect.stringContaining("0 files checked"),
  });
  pullRequest.commit({ "src/Hook.jsx": WITH_HOOK });
  expect(run()).toMatchObject({ status: 0, comments: [] });
  expect(run({ command: "migrate" })).toMatchObject({
    status: 0,
    comments: [expect.stringContaining("memo.press")],
  });
});

test("with checkout's `path`, it names files as the repository does, and gives a command that works there", () => {
  const pullRequest = openPullRequest("app");
  const name = "src/it's new.jsx";
  pullRequest.commit({ [name]: WITH_HOOK, "src/New.jsx": WITH_MISSING_DEPENDENCY });
  const run = (inputs) => runAction(pullRequest, { comment: "false", ...inputs });
  const check = run({ paths: "app/src" });
  expect(check.log).toContain("::error file=src/New.jsx,line=5,");
  expect(check.summary).toContain(
    "run `npx inline-memo-codemod check src --fix --since=origin/main --changed-lines`.",
  );

  const withDefaultPaths = run();
  expect(withDefaultPaths.log).toContain("::error file=src/New.jsx,line=5,");
  expect(withDefaultPaths.summary).toContain("run `npx inline-memo-codemod check . --fix");

  const { summary } = run({
    command: "migrate",
    paths: "app/src/it's*",
    flags: "--explicit-keys --fail-on-change",
  });
  expect(summary).not.toMatch(/app\/src|your CI/);
  const [, words] = /run `npx inline-memo-codemod (.*)`/.exec(summary);
  const script = `"$0" "$1" ${words}`;
  spawnSync("bash", ["-c", script, process.execPath, COMMAND], { cwd: pullRequest.repository, env });
  expect(fs.readFileSync(path.join(pullRequest.repository, name), "utf8")).toContain(
    'useInlineMemo("press")',
  );
});

// Each leaves a file named "ran" if it is loaded, for which `runAction` looks.
const MARKER = 'require("node:fs").writeFileSync("ran", "");';
const committed = (name, manifest) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, ...manifest }),
  [`node_modules/${name}/index.js`]: MARKER,
});
const IN_DOUBT = `import { Select } from "./Select";
export const Pick = ({ users, pick }: any) => <Select options={users} onChange={(user) => pick(user.id)} />;
`;

test.each([
  ["TypeScript 4", committed("typescript", { version: "4.9.5" })],
  [
    "TypeScript 7",
    committed("typescript", {
      version: "7.0.0",
      exports: { "./package.json": "./package.json", "./sync": "./index.js" },
    }),
  ],
  ["code as a manifest", committed("typescript", { exports: { "./package.json": "./index.js" } })],
  [
    "React Compiler",
    { ...committed("babel-plugin-react-compiler"), ...committed("eslint-plugin-react-hooks") },
  ],
  ["Prettier", committed("prettier", { version: "3.0.0" })],
])("it runs none of a pull request that commits %s", (_, files) => {
  const pullRequest = openPullRequest();
  pullRequest.commit({
    ...files,
    "package.json": JSON.stringify({ private: true, "inline-memo": { prettier: true, reactCompiler: true } }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, jsx: "preserve" } }),
    "src/Pick.tsx": IN_DOUBT,
    "src/Inline.jsx": WITH_MISSING_DEPENDENCY.replace("[open]", "[open, id]"),
  });
  for (const command of ["migrate", "from-inline"]) {
    expect(runAction(pullRequest, { command, comment: "false" }).status).toBe(0);
  }
});

test.each(["--verify true", "--top 3 --verify=true"])("it refuses %s", (flags) => {
  expect(runAction(openPullRequest(), { command: "optimize", flags })).toMatchObject({
    status: 2,
    summary: "",
    log: expect.stringContaining("refuses --verify"),
  });
});

test("defaults in package.json that are meant for writing runs change no verdict", () => {
  const pullRequest = openPullRequest();
  pullRequest.commit({
    "package.json": JSON.stringify({ private: true, "inline-memo": { formatter: true, fix: true } }),
    "src/New.jsx": WITH_MISSING_DEPENDENCY,
    "src/Hook.jsx": WITH_HOOK,
  });
  const run = (inputs) => runAction(pullRequest, { comment: "false", ...inputs });
  expect(run()).toMatchObject({ status: 1, summary: expect.stringContaining("1 fixable") });
  expect(run({ flags: "--fix" })).toMatchObject({ status: 0, summary: expect.stringContaining("fixed") });
  expect(run({ command: "migrate" })).toMatchObject({
    status: 0,
    summary: expect.stringContaining("memo.press"),
  });
});

test("a fork gets a summary and no comment, and an input is never run", () => {
  const pullRequest = openPullRequest();
  pullRequest.commit({ "src/Broken.jsx": WITH_MISSING_DEPENDENCY.replace("return <", "return = <") });
  const fork = runAction(pullRequest, {}, { head: "other/app" });
  expect(fork).toMatchObject({
    status: 2,
    comments: [],
    summary: expect.stringContaining("`src/Broken.jsx:5:10`"),
  });

  const wrong = runAction(pullRequest, { paths: "$(touch ran);`touch ran`" });
  expect(wrong).toMatchObject({
    status: 1,
    comments: [],
    log: expect.stringContaining("No source file matches"),
  });
});
