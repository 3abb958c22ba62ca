const fs = require("node:fs");
const path = require("node:path");
const { run } = require("./codemod");
const { marked, reported, withMarkers, withoutMarkers } = require("./markers");

const FIXTURES = path.join(__dirname, "../../__testfixtures__");

/** The input and output pairs of one command. An input may start with a line such as `// flags: {"shared": true}`. */
function fixturesOf(command) {
  return fs
    .readdirSync(path.join(FIXTURES, command))
    .filter((name) => name.includes(".input."))
    .map((name) => fixtureAt(command, path.join(FIXTURES, command, name)));
}

function fixtureAt(command, inputPath) {
  const outputPath = inputPath.replace(".input.", ".output.");
  const read = (file) => fs.readFileSync(file, "utf8");
  const flags = JSON.parse(/^\/\/ flags: (.*)$/m.exec(read(inputPath))?.[1] ?? "{}");
  return {
    command,
    name: path.basename(inputPath).replace(".input", ""),
    inputPath,
    outputPath,
    flags,
    // Read at each use, so that the tests which follow an update judge what it wrote.
    get input() {
      return read(inputPath);
    },
    get output() {
      return read(outputPath);
    },
    convert: (text, project) => run(command, text, { flags, fileName: inputPath, project }),
  };
}

/** Writes what the command does today: the markers in the input, and the output. */
function updateFixture(fixture) {
  const { convert, inputPath, outputPath } = fixture;
  const bare = withoutMarkers(fixture.input);
  fs.writeFileSync(inputPath, withMarkers(bare, convert(bare), inputPath));
  fs.writeFileSync(outputPath, convert(fixture.input).output);
}

/** Expects the fixture's output, and the skips and findings that its markers name. */
function expectFixture(fixture) {
  if (process.env.npm_lifecycle_event === "fixtures:update") updateFixture(fixture);
  const result = fixture.convert(fixture.input);
  expect(reported(result)).toEqual(marked(fixture.input));
  expect(result.output).toBe(fixture.output);
}

module.exports = { expectFixture, fixtureAt, fixturesOf, updateFixture };
