const { compareBehaviour } = require("./behaviour");
const { run } = require("./codemod");
const { hasGaps } = require("./gaps");
const { lostComments, newHookViolations, reactToolFaults } = require("./gates");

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
  test.each(cases)("$name", ({ code, skips = [], has, steps, flags, type = "jsx" }) => {
    const fileName = `case.${type}`;
    const source = withImports(code) + (steps ? `export const steps = ${steps};\n` : "");
    const { output, skipped } = run(command, source, { flags, fileName });
    expect(skipped.map(({ reason }) => reason)).toEqual(skips);
    if (skips.length === 0) expect(output).not.toBe(source);
    if (!has && !steps) expect(output).toBe(source);
    for (const text of [has ?? []].flat()) expect(output).toContain(text);
    if (steps) compareBehaviour(source, output, { fileName, relaxCounts: Boolean(flags?.unwrap) });
    if (output === source) return;

    expect(run(command, output, { flags, fileName }).output).toBe(output);
    if (type === "tsx") {
      expect(require("./type-errors").newTypeErrors(source, output, fileName)).toEqual([]);
    }
    // ESLint's own parser does not read Flow.
    if (type === "js") return;
    expect(newHookViolations(source, output, fileName)).toEqual([]);
    expect(lostComments(source, output, fileName)).toEqual([]);
    if (command === "from-inline" && !hasGaps(source, fileName)) {
      expect(reactToolFaults(source, output, fileName)).toEqual([]);
    }
  });
}

module.exports = { inlineComponent, testCases };
