const fs = require("node:fs");
const path = require("node:path");

const FIXTURES = path.join(__dirname, "../../__testfixtures__");

/** A header such as `// flags: {"shared": true}` or `// skips: ignored unsafe-move`. */
const headerOf = (text, name) => new RegExp(`^// ${name}: (.*)$`, "m").exec(text)?.[1];

/** The input and output pairs of one command. */
function fixturesOf(command) {
  return fs
    .readdirSync(path.join(FIXTURES, command))
    .filter((name) => name.includes(".input."))
    .map((name) => {
      const inputPath = path.join(FIXTURES, command, name);
      const input = fs.readFileSync(inputPath, "utf8");
      return {
        command,
        name: name.replace(".input", ""),
        inputPath,
        outputPath: inputPath.replace(".input.", ".output."),
        input,
        flags: JSON.parse(headerOf(input, "flags") ?? "{}"),
        skips: headerOf(input, "skips")?.split(" ") ?? [],
      };
    });
}

module.exports = { fixturesOf };
