const { run } = require("../../support/run");
const { toolPath } = require("./project");

/** What the project's own tsc reports, as `{ file, line, message }`. */
function diagnosticsOf(directory) {
  const args = ["--max-old-space-size=6144", toolPath(directory, "typescript/bin/tsc"), "--pretty", "false"];
  const output = run(process.execPath, args, { cwd: directory, okCodes: [0, 1, 2] });
  const headlines = output.split(/\r?\n/).filter((line) => /^\S/.test(line));
  return headlines.map((headline) => {
    const match = /^(src.+?)\((\d+),\d+\): error (.*)/.exec(headline);
    if (!match) throw new Error(`tsc fails in ${directory}: ${headline}`);
    // A message may name a module by its full path, which differs from copy to copy.
    return { file: match[1], line: match[2], message: match[3].replaceAll(directory, "") };
  });
}

module.exports = { diagnosticsOf };
