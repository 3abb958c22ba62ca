// Runs a case file with the built command. `node __tests__/support/case-file FILE…` does so outside of jest.
//
// A case is a .jsx or .tsx file with these headers, of which the last three may be repeated:
//   // run: optimize --profile, check    commands, in order. `--profile` stands for a recording of `drive`.
//   // react: 19.2                       an installed version other than the latest
//   // uses: mobx-react-9               the same for another package
//   // saves: 40%                        the least share of re-renders that must go
//   // keeps: text                       in the output
//   // lacks: text                       not in the output
//   // says: text                        in the message of a skip
// If it exports an app and `drive({ click, type, key, wait })`, the page after each step and the calls of `log`
// from "./log" must stay the same, and React must have no new warning.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { runCodemod } = require("../built-command");
const { headersOf, writeApp } = require("./app");
const { visit } = require("./visit");

const rerendersIn = ({ profile }) => JSON.parse(profile).rows.reduce((sum, { renders }) => sum + renders, 0);

function runCommands(commands, directory) {
  return commands.split(", ").map((command) => {
    const [name, ...flags] = command.replace("--profile", "--profile before.json").split(" ");
    const report = runCodemod([name, "src", ...flags], directory);
    assert.ok(report.files, `${command} failed: ${JSON.stringify(report)}`);
    assert.deepEqual(
      report.files.flatMap(({ error }) => error ?? []),
      [],
    );
    return report;
  });
}

/** Runs the case in `directory`, and judges nothing yet. */
async function playCase(file, directory) {
  writeApp(file, directory);
  const input = fs.readFileSync(file, "utf8");
  const [commands] = headersOf(input, "run");
  const isDriven = /^export .*\bdrive\b/m.test(input);
  const record = commands.includes("--profile");
  const before = isDriven ? await visit(directory, { record }) : undefined;
  if (record) fs.writeFileSync(path.join(directory, "before.json"), before.profile);

  const reports = runCommands(commands, directory);
  const entries = reports.flatMap(({ files }) => files);
  const isChanged = entries.some(({ status }) => status === "changed");
  const after = isDriven && isChanged ? await visit(directory, { record }) : before;
  const written = fs.readFileSync(path.join(directory, `src/case${path.extname(file)}`), "utf8");
  return {
    input,
    output: written.replace(/^\/\/ (?:run|right|react|uses|saves|keeps|lacks|says): .*\n/gm, ""),
    reports,
    skips: entries.flatMap(({ skipped }) => skipped),
    before,
    after,
    saved: record ? 1 - rerendersIn(after) / rerendersIn(before) : undefined,
  };
}

function judgeCase({ input, output, skips, before, after, saved }) {
  if (before) {
    assert.deepEqual(after.events, before.events);
    assert.deepEqual(
      after.warnings.filter((warning) => !before.warnings.includes(warning)),
      [],
    );
  }
  const messages = skips.map(({ message }) => message).join("\n");
  const demand = (holds, failure) => assert.ok(holds, `${failure}\n\n${output}\n${messages}`);
  for (const text of headersOf(input, "keeps")) demand(output.includes(text), `The output lacks ${text}`);
  for (const text of headersOf(input, "lacks")) demand(!output.includes(text), `The output holds ${text}`);
  for (const text of headersOf(input, "says")) demand(messages.includes(text), `No skip says ${text}`);
  for (const share of headersOf(input, "saves")) {
    demand(saved * 100 >= parseFloat(share), `Saved ${Math.round(saved * 100)}%, and not ${share}`);
  }
}

const newDirectory = () => fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-case-")));

/** Throws unless the case holds. Gives its `output`, `reports`, `skips`, and the `saved` share. */
async function runCase(file) {
  const directory = newDirectory();
  try {
    const result = await playCase(file, directory);
    judgeCase(result);
    return result;
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}

/** One jest test for each case in a folder. */
function testCases(folder) {
  const names = fs.readdirSync(folder).filter((name) => /\.[jt]sx$/.test(name));
  test.each(names)("%s", (name) => runCase(path.join(folder, name)));
}

/** With `--show`, it prints the output and the skips, and leaves the project for a closer look. */
async function main(args) {
  for (const file of args.filter((arg) => arg !== "--show")) {
    try {
      if (args.includes("--show")) {
        const directory = newDirectory();
        const result = await playCase(file, directory);
        const skips = result.skips.map(({ line, reason, message }) => `${line} ${reason}: ${message}`);
        console.log([directory, result.output, ...skips, `saved: ${result.saved}`].join("\n"));
        judgeCase(result);
      } else await runCase(file);
      console.log(`ok ${file}`);
    } catch (error) {
      console.log(`FAILED ${file}\n${error.code === "ERR_ASSERTION" ? error.message : error.stack}`);
      process.exitCode = 1;
    }
  }
}

if (require.main === module) main(process.argv.slice(2));

module.exports = { runCase, testCases, writeApp };
