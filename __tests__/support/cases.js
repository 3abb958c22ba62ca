const { compareBehaviour } = require("./behaviour");
const { run } = require("./codemod");
const { hasGaps } = require("./gaps");
const { lostComments, newHookViolations, reactToolFaults } = require("./gates");
const { missingDeps } = require("./lint");

const IMPORTS = [
  ['import { %s } from "react";', ["memo", "useCallback", "useEffect", "useMemo", "useRef", "useState"]],
  ['import { %s } from "probe";', ["Child", "expensive", "log"]],
  ['import %s from "use-inline-memo";', ["useInlineMemo"]],
];

const inlineComponent = (props, body) =>
  `export default function A(${props}) {\n  const memo = useInlineMemo();\n  ${body}\n}`;

/** The code below imports of whatever it calls or renders. */
function withImports(code) {
  const lines = IMPORTS.flatMap(([line, names]) => {
    const used = names.filter((name) => new RegExp(`(?<![.\\w])${name}[(<]|<${name}\\b`).test(code));
    return used.length > 0 ? [line.replace("%s", used.join(", "))] : [];
  });
  return `${lines.join("\n")}\n${code}\n`;
}

/**
 * One test per case. A case has a `name`, the `code`, the `skips` to expect, and perhaps `flags` and a `type` of
 * file other than "jsx". Its code must come back untouched, unless it gives text that the output `has`, or
 * `steps` to render it through.
 */
function testCases(command, cases) {
  test.each(cases)("$name", (one) => {
    const { source, output } = checkCase(command, one);
    if (!one.has && !one.steps) expect(output).toBe(source);
  });
}

/**
 * The same for from-inline, which runs without React Compiler and with it. `compiled` has what differs with it. The
 * snapshot shows both outputs.
 */
function testWaysBack(cases) {
  test.each(cases)("$name", (one) => {
    const plain = checkCase("from-inline", one);
    const compiled = checkCase("from-inline", {
      ...one,
      ...one.compiled,
      flags: { ...one.flags, "react-compiler": true },
    });
    const { source, fileName } = plain;
    if (!hasGaps(source, fileName)) {
      expect(reactToolFaults(source, compiled.output, fileName)).toEqual([]);
      expect(missingDeps(plain.output, fileName)).toEqual([]);
    }
    const shown = unique([plain.output, compiled.output]).map((output) =>
      output === source ? "It stays." : withoutFrame(output),
    );
    expect(shown.join("\n// With React Compiler\n")).toMatchSnapshot();
  });
}

const unique = (items) => [...new Set(items)];
const withoutFrame = (output) => output.replace(/^(?:import|export const steps) .*\n/gm, "").trim();

function checkCase(command, { code, skips = [], has, steps, flags, type = "jsx" }) {
  const fileName = `case.${type}`;
  const source = withImports(code) + (steps ? `export const steps = ${steps};\n` : "");
  const { output, skipped } = run(command, source, { flags, fileName });
  const result = { source, output, fileName };
  expect(skipped.map(({ reason }) => reason)).toEqual(skips);
  if (skips.length === 0) expect(output).not.toBe(source);
  for (const text of [has ?? []].flat()) expect(output).toContain(text);
  if (steps) compareBehaviour(source, output, { fileName, relaxCounts: Boolean(flags?.unwrap) });
  if (output === source) return result;

  expect(run(command, output, { flags, fileName }).output).toBe(output);
  if (type === "tsx") expect(require("./type-errors").newTypeErrors(source, output, fileName)).toEqual([]);
  // ESLint's own parser does not read Flow.
  if (type === "js") return result;
  expect(newHookViolations(source, output, fileName)).toEqual([]);
  expect(lostComments(source, output, fileName)).toEqual([]);
  return result;
}

module.exports = { inlineComponent, testCases, testWaysBack };
