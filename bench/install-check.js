// Installs the package outside the checkout, from `npm pack` and from a local git URL (the last commit), and
// checks that the command and `jscodeshift -t` on each transform write the same bytes. It times both installs,
// and the build of the action. Needs the registry.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { createRequire } = require("node:module");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const YAML = require("yaml");

const ROOT = path.join(__dirname, "..");
const MAX_GIT_FACTOR = 4;
const MAX_ACTION_SECONDS = 20;
const IMPORT = 'import useInlineMemo from "use-inline-memo";\n\n';
const HOOK = "  const memo = useInlineMemo();\n";
const INLINE_CALL = "  return <Button onClick={memo.press(() => save(id), [save, id])} />;\n";

/** For each transform, the imports and the body of a component that it changes. */
const SAMPLES = {
  "to-inline": [
    'import { useCallback } from "react";\n\n',
    "  const press = useCallback(() => save(id), [save, id]);\n  return <Button onClick={press} />;\n",
  ],
  "wrap-props": ["", "  return <Button style={{ order: id }} onClick={() => save(id)} />;\n"],
  "from-inline": [IMPORT, HOOK + INLINE_CALL],
  "add-hook": ["", INLINE_CALL],
  "explicit-keys": [IMPORT, HOOK + INLINE_CALL],
};

function filesFor([imports, body]) {
  const source = (type) => `${imports}export function Save({ id, save }${type}) {\n${body}}\n`;
  return {
    "plain.js": source(""),
    "typed.tsx": source(": { id: number; save(id: number): void }"),
    "flow.js": `// @flow\n${source(": {| id: number, save: (number) => void |}")}`,
    "windows.jsx": `\uFEFF${source("").replaceAll("\n", "\r\n")}`,
  };
}

function run(program, args, cwd) {
  return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
}

function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The action's own first step, in a fresh clone. */
function timeActionBuild(clone) {
  run("git", ["clone", "--quiet", ROOT, clone]);
  const [build] = YAML.parse(fs.readFileSync(path.join(clone, "action.yml"), "utf8")).runs.steps;
  const env = { ...process.env, NODE_ENV: "production" };
  const seconds = secondsOf(() =>
    execFileSync("bash", ["-ec", build.run], { cwd: clone, env, stdio: "pipe" }),
  );
  run(process.execPath, ["dist/bin/inline-memo-codemod.js", "--version"], clone);
  return seconds;
}

/** Gives the seconds that the install took. */
function checkInstall(label, spec, project) {
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, "package.json"), '{ "name": "app", "private": true }\n');
  const seconds = secondsOf(() =>
    run("npm", ["install", "--save-dev", "--no-audit", "--no-fund", spec], project),
  );
  const runBinary = (name, ...args) => run(path.join(project, "node_modules/.bin", name), args, project);
  const { resolve } = createRequire(path.join(project, "package.json"));
  assert.equal(runBinary("inline-memo-codemod", "--version").trim(), require("../package.json").version);

  for (const [transform, sample] of Object.entries(SAMPLES)) {
    const files = Object.entries(filesFor(sample));
    const [ours, theirs] = ["command", "jscodeshift"].map((runner) => path.join(project, runner, transform));
    for (const folder of [ours, theirs]) {
      fs.mkdirSync(folder, { recursive: true });
      for (const [name, text] of files) fs.writeFileSync(path.join(folder, name), text);
    }
    runBinary("inline-memo-codemod", transform, ours);
    const module = resolve(`inline-memo-codemod/transforms/${transform}`);
    runBinary("jscodeshift", "-t", module, "--extensions=js,jsx,tsx", "--fail-on-error", theirs);
    for (const [name, text] of files) {
      const written = fs.readFileSync(path.join(ours, name));
      assert.notEqual(written.toString(), text, `${transform} did not change ${name}`);
      assert.ok(written.equals(fs.readFileSync(path.join(theirs, name))), `${transform} differs on ${name}`);
    }
    console.log(`${label}: ${transform} writes the same bytes both ways in ${files.length} files`);
  }
  assert.ok(
    fs.existsSync(path.join(project, "vendor/use-inline-memo/index.js")),
    "The runtime was not set up",
  );
  return seconds;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-install-"));
console.log(`Working in ${scratch}, which stays if a check fails.`);
const tarball = run("npm", ["pack", "--pack-destination", scratch], ROOT).trim().split("\n").at(-1);
const packed = checkInstall("npm pack", path.join(scratch, tarball), path.join(scratch, "from-pack"));
const cloned = checkInstall("git URL", `git+${pathToFileURL(ROOT)}`, path.join(scratch, "from-git"));
const action = timeActionBuild(path.join(scratch, "action"));
fs.rmSync(scratch, { recursive: true });

console.log(`Install from a tarball: ${packed.toFixed(1)} s`);
console.log(`Install from git: ${cloned.toFixed(1)} s (target: at most ${MAX_GIT_FACTOR} times as long)`);
console.log(`The action's build: ${action.toFixed(1)} s (target: under ${MAX_ACTION_SECONDS} s)`);
if (cloned > MAX_GIT_FACTOR * packed || action >= MAX_ACTION_SECONDS) process.exitCode = 1;
