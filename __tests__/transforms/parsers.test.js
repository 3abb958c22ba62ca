const { parseSource } = require("../../dist/transforms/syntax/parse");
const { SourceFile } = require("../../dist/transforms/syntax/source-file");
const { run } = require("../support/codemod");

test.each([
  ["Flow's type arguments, which are also a comparison", "// @flow\nf<T>(x);", { typeArguments: {} }],
  ["Flow without its pragma", "(x: T);", { type: "TypeCastExpression" }],
  ["a stray byte", "('caf\uDCE9');", { value: "caf\uDCE9" }],
])("%s is read", (_name, text, expression) => {
  expect(parseSource("a.js", text).program.body).toMatchObject([{ expression }]);
});

test.each([
  "let a; let a;",
  "import a from 'a'; export const { b: a } = c;",
  "import a from 'a'; export default function a() {}",
  "export function a() {} function a() {}",
  "a ?? b || c;",
  "<a></b>;",
  "{ import 'a'; }",
])("%s is an error", (text) => expect(() => parseSource("a.tsx", text)).toThrow("Cannot parse line 1"));

test.each([
  ["namespace A { export const b = 1; }", true],
  ["namespace A { export const b = 1; } export {};", false],
  ["export namespace A {}", false],
  ["import a = require('a'); namespace B {}", false],
])("whether `%s` is a script", (text, isScript) => {
  expect(new SourceFile("a.ts", text).isScript).toBe(isScript);
});

test.each([
  ["600 lines of text", '"a" +\n'.repeat(600)],
  ["12,000 lines of CSS", '"p { top: 0; }" +\n'.repeat(12_000)],
  ["12,000 terms", "a * 1 -\n".repeat(12_000)],
])("a module with a chain of %s does not fail its importers", (_name, chain) => {
  const text = `const a = 1; export const LONG = ${chain} 1; export const SIZES = { top: 1 };`;
  const project = { resolveImport: () => "/sizes.js", readModule: (path) => ({ path, text }) };
  const source = 'import { SIZES } from "./sizes"; export const A = () => <B style={{ top: SIZES.top }} />;';
  expect(run("wrap-props", source, { project }).output).toContain("[SIZES.top])");
});
