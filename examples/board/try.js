// `npm run example:verify`: runs `optimize --verify` on a copy of this app, and prints the report and the patch.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { COMMAND, ROOT, requireBuild } = require("../../__tests__/support/built-command");
const { findChromium } = require("../../__tests__/support/chromium");
const { installed } = require("../../__tests__/support/packages");

requireBuild();
const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-board-")));
process.on("exit", () => fs.rmSync(copy, { recursive: true, force: true }));
// Ctrl-C also ends the command below. With a listener, this process lives on to delete the copy.
process.on("SIGINT", () => {});

const inCopy = (...names) => path.join(copy, ...names);
for (const name of ["package.json", "src", "steps.js"]) {
  fs.cpSync(path.join(__dirname, name), inCopy(name), { recursive: true });
}
fs.cpSync(path.join(__dirname, "packages"), inCopy("node_modules"), { recursive: true });
fs.symlinkSync(ROOT, inCopy("node_modules/inline-memo-codemod"), "junction");
for (const name of ["react", "react-dom", "esbuild", "playwright-core"]) {
  fs.symlinkSync(installed(name), inCopy("node_modules", name), "junction");
}

const env = { ...process.env, CHROMIUM: findChromium() };
const run = (program, ...args) => spawnSync(program, args, { cwd: copy, env, stdio: "inherit" }).status;
process.exitCode = run(process.execPath, COMMAND, "optimize", "src", "--verify", "node steps.js") ?? 1;
if (process.exitCode === 0) {
  run("git", "--no-pager", "diff", "--no-index", "--diff-filter=M", path.join(__dirname, "src"), "src");
}
