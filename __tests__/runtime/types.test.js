const path = require("node:path");
const ts = require("typescript");
const { typeErrors } = require("../support/type-errors");
const { scratchProject, shippedAt } = require("./scratch-project");

const codesFor = (expression, options, keys = "") =>
  typeErrors(
    `import useInlineMemo from "use-inline-memo";
     export declare function List<Item>(props: { items: Item[]; render: (item: Item) => string }): null;
     const memo = useInlineMemo(${keys});
     export const result = ${expression};`,
    "runtime-types.tsx",
    options,
  ).map((error) => error.code);

test.each([
  `<input onChange={memo.change((e) => e.target.value, [])} />`,
  `<div style={memo.style({ position: "absolute" }, [])} />`,
  `<List items={memo.items([{ id: "a" }], [])} render={(item) => item.id} />`,
  `<input onChange={memo.change.handler((e) => e.target.value, 1)} />`,
  `<div style={memo.style.lazy(() => ({ position: "absolute" }), [], "id")} />`,
  `memo.first.handler(<T,>(items: T[]) => items[0])([1])?.toFixed()`,
  `memo.lazy(1, []) + memo.handler.lazy(() => 1, [])`,
  `memo.name<string | null>(null, [1] as const)?.length`,
  `memo.toString(1, []).toFixed() + memo.valueOf("", []).length + memo.constructor([1], []).length`,
])("accepts %s", (expression) => expect(codesFor(expression)).toEqual([]));

test.each([
  [`<input onChange={memo.change((e) => e.nothing, [])} />`, 2339],
  [`memo.size<number>("large", [])`, 2345],
  [`memo.size(1)`, 2554],
  [`memo.size.lazy(1, [])`, 2345],
  [`memo.size.lazy(() => 1)`, 2554],
  [`memo.press.handler("save")`, 2345],
  [`memo.press.handler((id: number) => id)("a")`, 2345],
  [`<input onChange={memo.change.handler((e) => e.nothing)} />`, 2339],
])("rejects %s", (expression, code) => expect(codesFor(expression)).toEqual([code]));

test("explicit keys need no index signature, and admit no other key", () => {
  const options = { noUncheckedIndexedAccess: true, noPropertyAccessFromIndexSignature: true };
  expect(codesFor(`memo.a(1, []) + memo.b(2, [])`, options, `"a", "b"`)).toEqual([]);
  expect(codesFor(`memo.a.lazy(() => 1, []) + memo.b.handler(() => 2)()`, options, `"a", "b"`)).toEqual([]);
  expect(codesFor(`memo.c(1, [])`, options, `"a", "b"`)).toEqual([2339]);
});

describe("resolution", () => {
  const USE = `export const useSize = (): number => useInlineMemo().size(1, []);
    export const useMemoObject = () => useInlineMemo();
    export const useKeys = () => useInlineMemo("a");
    export const wrong: string = useInlineMemo().size(1, []);`;
  const IMPORT = `import useInlineMemo, { type InlineMemo } from "use-inline-memo"; ${USE}`;
  const root = scratchProject({
    ...shippedAt("node_modules/use-inline-memo"),
    "app.ts": IMPORT,
    "app.mts": IMPORT,
    "app.cts": IMPORT,
    "required.cts": `import useInlineMemo = require("use-inline-memo"); ${USE}`,
  });

  test.each([
    ["app.ts", { module: "commonjs", moduleResolution: "node10" }],
    ["app.ts", { module: "commonjs", moduleResolution: "node10", esModuleInterop: true }],
    ["app.ts", { module: "esnext", moduleResolution: "node10" }],
    ["app.ts", { module: "esnext", moduleResolution: "bundler", verbatimModuleSyntax: true }],
    ["app.mts", { module: "node16" }],
    ["app.cts", { module: "node16" }],
    ["required.cts", { module: "node16" }],
  ])("%s with %j has only the planted error", (file, settings) => {
    const base = { strict: true, declaration: true, types: [], lib: ["es5"], skipDefaultLibCheck: true };
    const { options } = ts.convertCompilerOptionsFromJson({ ...base, ...settings }, root);
    const program = ts.createProgram([path.join(root, file)], options);
    expect(ts.getPreEmitDiagnostics(program).map((diagnostic) => diagnostic.code)).toEqual([2322]);
  });
});
