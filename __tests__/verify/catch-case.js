// Runs a case file without the proof. `node __tests__/verify/catch-case.js FILE…` says what `--verify` makes of each.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { isDeepStrictEqual } = require("node:util");
const { COMMAND, ROOT } = require("../support/built-command");
const { headersOf, writeApp } = require("../support/case-file/app");
const { visit } = require("../support/case-file/visit");

const VISIT = `node -r ${JSON.stringify(path.join(ROOT, "dist/record/index.js"))} visit.cjs`;

function verdictsOf(command, directory) {
  const [name, ...flags] = command.replace(" --profile", "").split(" ");
  const args = [name, "src", ...flags, "--format", "json", "--verify", VISIT];
  const preload = ["--require", require.resolve("./without-proof")];
  const { stdout, stderr } = spawnSync(process.execPath, [...preload, COMMAND, ...args], {
    cwd: directory,
    encoding: "utf8",
  });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).verification.verdicts;
}

/** Gives what was taken back for doing harm, and whether the case's `drive` shows the same as before. */
async function catchCase(file) {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-case-")));
  try {
    writeApp(file, directory);
    const before = await visit(directory);
    const [commands] = headersOf(fs.readFileSync(file, "utf8"), "run");
    const verdicts = commands.split(", ").flatMap((command) => verdictsOf(command, directory));
    const after = await visit(directory);
    const caught = verdicts.filter(({ reason }) => reason === "page-differs" || reason === "command-fails");
    return { verdicts, caught, isSame: isDeepStrictEqual(after.events, before.events) };
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}

async function main(files) {
  for (const file of files) {
    const { verdicts, caught, isSame } = await catchCase(file);
    const outcome = !isSame
      ? "MISSED"
      : caught.length > 0
        ? "caught"
        : `no harm done by ${verdicts.length} changes`;
    console.log([`${path.basename(file)}: ${outcome}`, ...caught.map(({ message }) => message)].join("\n  "));
    if (!isSame) process.exitCode = 1;
  }
}

if (require.main === module) main(process.argv.slice(2));

module.exports = { catchCase };
