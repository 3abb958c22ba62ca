const { compareBehaviour } = require("../support/behaviour");
const { run } = require("../support/codemod");
const { expectFixture, fixturesOf } = require("../support/fixtures");
const { lostComments, newHookViolations, reactToolFaults } = require("../support/gates");
const { marked } = require("../support/markers");
const { newTypeErrors, typeCheckerFor } = require("../support/type-errors");

const COMMANDS = ["to-inline", "add-hook", "explicit-keys", "wrap-props", "migrate", "from-inline"];

const fromInline = (text, fileName) =>
  run("from-inline", text, { fileName, flags: { unwrap: true, "react-compiler": true } }).output;

const ADDS_CALLS = ["to-inline", "wrap-props", "migrate"];

describe.each(COMMANDS.flatMap(fixturesOf))("$command $name", (fixture) => {
  const { command, name, inputPath: fileName, flags, convert } = fixture;

  test("gives the expected output and skips", () => expectFixture(fixture));

  test("behaves as before under React", () => {
    const { input, output } = fixture;
    // The input of add-hook throws, so its output is measured against the plain values.
    const before = command === "add-hook" ? withPlainValues(input) : input;
    const jsxRuntime = input.includes("@jsxRuntime classic") ? "classic" : undefined;
    const relaxCounts = Boolean(flags.unwrap);
    const counts = compareBehaviour(before, output, { fileName, relaxCounts, jsxRuntime });
    if (command === "wrap-props") expect(counts.after.renders).toBeLessThan(counts.before.renders);
  });

  test("changes nothing on a second run, and keeps CRLF", () => {
    const { input, output } = fixture;
    expect(convert(output).output).toBe(output);
    expect(convert(input.replaceAll("\n", "\r\n")).output).toBe(output.replaceAll("\n", "\r\n"));
  });

  test("loses no comment and breaks no rule of hooks", () => {
    expect(lostComments(fixture.input, fixture.output, fileName)).toEqual([]);
    expect(newHookViolations(fixture.input, fixture.output, fileName)).toEqual([]);
  });

  if ([...ADDS_CALLS, "from-inline"].includes(command)) {
    test("ends in hooks that the lint preset and React Compiler accept", () => {
      const hooks = fromInline(command === "from-inline" ? fixture.input : fixture.output, fileName);
      expect(reactToolFaults(fixture.input, hooks, fileName)).toEqual([]);
    });
  }

  if (name.endsWith(".tsx")) {
    test("adds no type error, with or without a compiler to ask", () => {
      const { input, output } = fixture;
      expect(newTypeErrors(input, output, fileName)).toEqual([]);
      const checked = convert(input, { typeCheckerFor });
      if (checked.output !== output) expect(newTypeErrors(input, checked.output, fileName)).toEqual([]);
      expect(checked.skipped.length).toBeLessThanOrEqual(marked(input).length);
    });
  }
});

function withPlainValues(source) {
  const body = source.replace(/\bmemo\.(?=\w+\()/g, "plain.").replaceAll("useInlineMemo()", "plain");
  return `${body}\nconst plain = new Proxy({}, { get: () => (value) => value });`;
}
