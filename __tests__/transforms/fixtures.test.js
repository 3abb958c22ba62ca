const fs = require("node:fs");
const { parseSource } = require("../../dist/transforms/syntax/parse");
const { compareBehaviour } = require("../support/behaviour");
const { run } = require("../support/codemod");
const { fixturesOf } = require("../support/fixtures");
const { hookViolations } = require("../support/lint");
const { newTypeErrors, typeCheckerFor } = require("../support/type-errors");

const COMMANDS = ["to-inline", "add-hook", "explicit-keys", "wrap-props", "migrate", "from-inline"];

const commentsOf = (name, text) =>
  parseSource(name, text)
    .comments.map(({ value }) => value.replace(/\s+/g, " "))
    .sort();

describe.each(COMMANDS.flatMap(fixturesOf))("$command $name", (fixture) => {
  const { command, name, input, inputPath: fileName, flags, skips } = fixture;
  const expected = fs.readFileSync(fixture.outputPath, "utf8");
  const convert = (text, project) => run(command, text, { flags, fileName, project });
  const jsxRuntime = input.includes("@jsxRuntime classic") ? "classic" : undefined;

  test("gives the expected output and skips", () => {
    const { output, skipped } = convert(input);
    expect(output).toBe(expected);
    expect(skipped.map(({ reason }) => reason)).toEqual(skips);
  });

  test("behaves as before under React", () => {
    // The input of add-hook throws, so its output is measured against the plain values.
    const before = command === "add-hook" ? withPlainValues(input) : input;
    const relaxCounts = Boolean(flags.unwrap);
    const counts = compareBehaviour(before, expected, { fileName, relaxCounts, jsxRuntime });
    if (command === "wrap-props") expect(counts.after.renders).toBeLessThan(counts.before.renders);
  });

  test("changes nothing on a second run, and keeps CRLF", () => {
    expect(convert(expected).output).toBe(expected);
    expect(convert(input.replaceAll("\n", "\r\n")).output).toBe(expected.replaceAll("\n", "\r\n"));
  });

  test("loses no comment and breaks no rule of hooks", () => {
    expect(commentsOf(name, expected)).toEqual(expect.arrayContaining(commentsOf(name, input)));
    const before = hookViolations(input, fileName).map(({ message }) => message);
    expect(hookViolations(expected, fileName).filter(({ message }) => !before.includes(message))).toEqual([]);
  });

  if (name.endsWith(".tsx")) {
    test("adds no type error, with or without a compiler to ask", () => {
      expect(newTypeErrors(input, expected, fileName)).toEqual([]);
      const checked = convert(input, { typeCheckerFor });
      expect(newTypeErrors(input, checked.output, fileName)).toEqual([]);
      expect(checked.skipped.length).toBeLessThanOrEqual(skips.length);
    });
  }
});

function withPlainValues(source) {
  const body = source.replace(/\bmemo\.(?=\w+\()/g, "plain.").replaceAll("useInlineMemo()", "plain");
  return `${body}\nconst plain = new Proxy({}, { get: () => (value) => value });`;
}
