const { MAX_DEPTH } = require("../../dist/transforms/syntax/parse");
const { SourceError } = require("../../dist/transforms/syntax/source-error");
const { runTransforms } = require("../../dist/transforms/runner/run-transforms");
const { readOptions } = require("../../dist/transforms/plan/options");
const { BARE_PROJECT, run } = require("../support/codemod");

const IMPORT = 'import { useMemo } from "react";\n';
const HOOK = "function useBox(id) {\n  const box = useMemo(() => ({ id }), [id]);\n  return [box];\n}\n";
const INLINE =
  "function useBox(id) {\n  const memo = useInlineMemo();\n  return [memo.box({ id }, [id])];\n}\n";
const LIBRARY = 'import useInlineMemo from "use-inline-memo";\n';

test.each([
  ["a.js", "const element = <p />;\n"],
  ["a.mjs", 'export { default as data } from "./data.json" with { type: "json" };\n'],
  ["a.mts", 'export { default as data } from "./data.json" assert { type: "json" };\n'],
  ["a.ts", "const size = <number>value;\n"],
  ["a.cts", "const same = <T>(value: T) => value;\n"],
  ["a.ts", "@sealed export class A { constructor(@inject() b: B) {} }\n"],
  ["a.ts", "export @sealed class A { @tracked accessor b = 1; }\n"],
  ["a.ts", "function twice(a: string): void;\nfunction twice(a: unknown) {}\nnamespace twice {}\n"],
  ["a.js", "opaque type Id = string;\nconst id = (1: any);\n"],
  ["a.js", "const größe = '😀' as const;\nenum Mode { On }\n"],
])("%s beside %j", (fileName, other) => {
  expect(run("to-inline", IMPORT + other + HOOK, { fileName }).output).toBe(LIBRARY + other + INLINE);
});

test("Flow's component and hook syntax goes there and back", () => {
  const source = `// @flow
import { useCallback, useMemo } from "react";

hook useBox(id: number) {
  const box = useMemo<Box>(() => ({ id }), [id]);
  return [box];
}

export default component Row(id: number, 'data-x' as x: string, ...rest: Props) {
  const press = useCallback(() => log(id, x), [id, x]);
  return <Button onPress={press} />;
}
`;
  const { output } = run("to-inline", source, { fileName: "Row.js" });
  expect(output).toContain("return [memo.box<Box>({ id }, [id])];");
  expect(output).toContain("<Button onPress={memo.press(() => log(id, x), [id, x])} />");
  expect(run("from-inline", output, { fileName: "Row.js" }).output).toBe(source);
});

test.each([
  ["a shebang", (text) => `#!/usr/bin/env node\n${text}`],
  ["a BOM and a shebang", (text) => `\uFEFF#!/usr/bin/env node\n${text}`],
  ["tabs", (text) => text.replaceAll("  ", "\t")],
  ["no final newline", (text) => text.trimEnd()],
  ["CR line ends", (text) => text.replaceAll("\n", "\r")],
  ["mixed line ends", (text) => text.replace("\n", "\r\n")],
])("a file with %s keeps that", (_, save) => {
  expect(run("to-inline", save(IMPORT + HOOK)).output).toBe(save(LIBRARY + INLINE));
});

test("a CommonJS file that loads nothing yet gets require", () => {
  const source = "const Row = () => <Cell style={{ top: 1 }} />;\nmodule.exports = Row;\n";
  expect(run("wrap-props", source, { fileName: "Row.js" }).output).toMatch(
    /^const useInlineMemo = require\("use-inline-memo"\).default;/,
  );
});

test("a syntax error is given with its line and cause", () => {
  expect(() => run("to-inline", `${IMPORT}\nconst = 1;`)).toThrow(
    /^Cannot parse line 3, column 7: Unexpected token/,
  );
});

test.each([MAX_DEPTH + 1, 100_000])("nesting %i deep is refused by the name of the limit", (depth) => {
  const source = `${IMPORT}${HOOK}const deep = ${"[".repeat(depth)}${"]".repeat(depth)};`;
  expect(() => run("to-inline", source)).toThrow(`limit of ${MAX_DEPTH} levels`);
});

test("output that does not parse is an error, not a result", () => {
  const faulty = {
    name: "to-inline",
    mayHaveWork: () => true,
    plan: ({ plan }) => plan.edit({ start: 0, end: 0, text: "(" }),
  };
  const attempt = () =>
    runTransforms([faulty], { path: "a.js", text: IMPORT + HOOK }, readOptions({}), BARE_PROJECT);
  expect(attempt).toThrow(SourceError);
  expect(attempt).toThrow("the file stays as it was");
});

test("on the published runtime only sites with empty deps are converted", () => {
  const source = `${IMPORT}${HOOK}${HOOK.replace("useBox", "useFirstBox").replace("[id]", "[]")}`;
  const project = { hasStaleRuntime: () => true };
  expect(run("to-inline", source, { project })).toMatchObject({
    changes: [{ component: "useFirstBox" }],
    skipped: [{ component: "useBox", reason: "stale-runtime" }],
  });
  expect(run("to-inline", source, { project, flags: { allow: "stale-runtime" } }).skipped).toEqual([]);
});
