const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
const COMMAND = path.join(ROOT, "dist/bin/inline-memo-codemod.js");
const PACKAGE = { "package.json": '{\n  "name": "app",\n  "private": true\n}\n' };
const PUBLISHED_PACKAGE = { "package.json": '{ "dependencies": { "use-inline-memo": "^0.2.0" } }\n' };

const WITH_HOOK = `import { useCallback } from "react";

export function Save({ id, save }) {
  const press = useCallback(() => save(id), [save, id]);
  return <Button onClick={press} />;
}
`;

const INLINE = `import useInlineMemo from "use-inline-memo";

export function Save({ id, save }) {
  const memo = useInlineMemo();
  return <Button onClick={memo.press(() => save(id), [save, id])} />;
}
`;

// Run from a git hook, the tests would otherwise inherit that repository. Extra certificates slow every start of Node.
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(GIT_|NO_COLOR|NODE_PATH|NODE_EXTRA_CA_CERTS)/.test(name),
    ),
  ),
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A temporary folder with these files, and ways to run the built command in it. */
function scratch(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-command-")));
  folders.push(root);
  const at = (name) => path.join(root, name);
  const spawn = (program, args, { cwd = ".", env } = {}) =>
    spawnSync(program, args, {
      cwd: at(cwd),
      env: { ...ENV, ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
      // jest's own limit cannot end a test that waits for a process.
      timeout: 110_000,
    });
  const folder = {
    at,
    spawn,
    bytes: (name) => fs.readFileSync(at(name)),
    read: (name) => fs.readFileSync(at(name), "utf8"),
    has: (name) => fs.existsSync(at(name)),
    list: (name) => fs.readdirSync(at(name)).sort(),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(at(name)), { recursive: true });
        fs.writeFileSync(at(name), content);
      }
    },
    git: (...args) => execFileSync("git", args, { cwd: root, env: ENV, encoding: "utf8", stdio: "pipe" }),
    commit() {
      if (!folder.has(".git")) folder.git("init", "-b", "main");
      folder.git("add", "-A");
      folder.git("commit", "-m", "Save");
      return folder;
    },
    /** `fault` is a function of faults.js and its arguments, set up in every thread before the command starts. */
    run(args, { fault, ...options } = {}) {
      const preload = fault ? ["--require", path.join(__dirname, "faults.js")] : [];
      const env = { ...options.env, FAULT: JSON.stringify(fault ?? []) };
      return spawn(process.execPath, [...preload, COMMAND, ...wordsOf(args)], { ...options, env });
    },
    json(args, options) {
      const [command, ...rest] = wordsOf(args);
      const result = folder.run([command, "--format", "json", ...rest], options);
      if (result.stdout === "") throw new Error(`No report. ${result.stderr}`);
      const report = { files: [], ...JSON.parse(result.stdout) };
      const pathsWith = (status) =>
        report.files.filter((file) => file.status === status).map((file) => file.path);
      const errors = Object.fromEntries(
        report.files.flatMap((file) => (file.error ? [[file.path, file.error]] : [])),
      );
      return { ...result, ...report, changed: pathsWith("changed"), errors };
    },
    /** Runs a bash script in which `codemod` is the command. */
    shell(script, options = {}) {
      const env = { ...options.env, NODE: process.execPath, COMMAND };
      return spawn("bash", ["-c", `codemod() { "$NODE" "$COMMAND" "$@"; }; ${script}`], { ...options, env });
    },
  };
  folder.write(files);
  return folder;
}

function wordsOf(args) {
  return Array.isArray(args) ? args : args.split(" ");
}

/** The same content under each name. */
function copies(names, content = WITH_HOOK) {
  return Object.fromEntries(names.map((name) => [name, content]));
}

module.exports = { COMMAND, INLINE, PACKAGE, PUBLISHED_PACKAGE, ROOT, WITH_HOOK, copies, scratch };
