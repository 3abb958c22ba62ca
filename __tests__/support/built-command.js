const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
const COMMAND = path.join(ROOT, "dist/bin/inline-memo-codemod.js");

function endingOf({ signal, status }) {
  return signal ?? `exit code ${status}`;
}

function requireBuild() {
  if (!fs.existsSync(COMMAND)) throw new Error(`${COMMAND} is missing. Run \`npm run build\` first.`);
}

/** Runs the built command and returns its JSON report, in which findings and file errors show. */
function runCodemod(args, cwd) {
  requireBuild();
  const result = spawnSync(process.execPath, [COMMAND, ...args, "--format", "json"], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (!result.stdout) {
    throw new Error(
      `${args.join(" ")} ended with ${endingOf(result)} and no report in ${cwd}\n${result.stderr}`,
    );
  }
  return JSON.parse(result.stdout);
}

module.exports = { COMMAND, ROOT, endingOf, requireBuild, runCodemod };
