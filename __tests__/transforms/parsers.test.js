// syntax/native gives oxc's tree the shape of Babel's. This holds it to Babel, so run it before raising oxc's pin.
const fs = require("node:fs");
const path = require("node:path");
const { parseNatively } = require("../../dist/transforms/syntax/native/parse-natively");
const { languageOf, parsePortably, parseSource } = require("../../dist/transforms/syntax/parse");
const { SourceFile } = require("../../dist/transforms/syntax/source-file");

const FIXTURES = path.join(__dirname, "../../__testfixtures__");

const SAMPLES = {
  "literals.js": String.raw`#!/usr/bin/env node
    'use strict'; "use \x63lient"; // é 😀
    const all = [, "\u{1F600}\n", 0x1_0, 1_0n, 0xFn, true, null, /a[/]/gi, (1, 2), ((a)), () => (b)]; /* last */
    function f() { "use memo"; ("no directive"); "nor this"; }`,
  "templates.js": "tag`a\n${b}\\u{`; `${`${c}`}\n`;",
  "objects.js":
    "({ a, [b]: c, async *d() {}, get e() {}, set e(v) {}, ...f }); ({ a = 1, b: [c], ...d } = e);",
  "chains.ts": "a.b?.c.d(); a?.(); (a?.b).c; (a?.b)?.c; a?.b!.c; a?.b!; (a?.[b?.c]!).d; a.b?.<U>(); a!.b?.c;",
  "modules.ts": `import a, { type B, c as d } from "a" with { type: "json" }; import type * as E from "e";
    import f = require("f"); export import g = f.g; export * from "h"; export * as i from "i";
    export type { B }; export default import("j", { with: {} }).then(() => import.meta.url);`,
  "classes.ts": `@sealed() export abstract class A<in T = 1> extends B<T> implements C.D<T>, E {
      @observable a = 1; static #b?: number; accessor c = 1; declare d: T; abstract e: T; abstract accessor f: T;
      constructor(@inject private readonly g: T) { super(); } static { #b in A; } [key: string]: unknown;
      h(): void; @action async h<U>(this: A, u?: U) {} get #i() { return this.#i; } abstract j(): void; }
    @first export default class {}; const K = class<T> extends (B<T>) {};`,
  "types.ts": `type A<T extends B = C> = { readonly [K in keyof T as \`a\${K}b\`]-?: (T[K] | \`c\`)[] };
    type D = [a?: -1, ...rest: import("e").F<1>[]] | typeof this.g | typeof h<1> | (abstract new <T>(a: T) => T);
    interface I extends J.K<1> { (a: 1): a is 1; new (): I; m?<const T>(...a: T[]): void; get n(): 1 }
    type L<T> = T extends (infer U extends 1)[] ? U : never; const enum M { N = 1, "o" }
    namespace P.Q.R { export const s = <T>t satisfies U as V; } declare global { function w(): void }
    new X<1>(y<1>, z<1>\`\`); export {};`,
  "jsx.tsx": `<A.B<T> c="&lt;d&gt;
      &unknown;" e:f={g} {...h} i={<></>}>
    &nbsp;&#65;&#x41; & &apos; {/* empty */}{...j}</A.B>;`,
};

const SOURCES = [
  ...Object.entries(SAMPLES),
  ...fs
    .readdirSync(FIXTURES, { recursive: true })
    .filter((name) => /(?<!\.d)\.[jt]sx?$/.test(name))
    .map((name) => [name, fs.readFileSync(path.join(FIXTURES, name), "utf8").replace(/^\uFEFF/, "")]),
];

const isBlank = (value) => value === undefined || value === null || value === false || value.length === 0;

/** The tree without what the source never reads, and without fields that only say "no". */
function essenceOf(node) {
  if (Array.isArray(node)) return Array.from(node, essenceOf);
  if (typeof node !== "object" || node === null) return node;
  const fields = { ...node, loc: null, extra: node.extra?.parenStart };
  if (node.type === "JSXText") fields.raw = null;
  if (node.type === "ArrowFunctionExpression") fields.expression = null;
  if (node.type === "ExportNamespaceSpecifier") fields.start = null;
  for (const kind of ["importKind", "exportKind"]) if (node[kind] === "value") fields[kind] = null;
  const entries = Object.entries(fields).filter(([, value]) => !isBlank(value));
  return Object.fromEntries(entries.map(([key, value]) => [key, essenceOf(value)]));
}

describe.each([
  ["LF", "\n"],
  ["CRLF", "\r\n"],
])("with %s line ends", (_name, lineEnd) => {
  test("oxc gives Babel's tree for each sample and fixture but those in Flow", () => {
    const declined = [];
    for (const [name, source] of SOURCES) {
      const text = source.replace(/\r?\n/g, lineEnd);
      const native = parseNatively(text, languageOf(name));
      if (native) {
        expect({ [name]: essenceOf(native) }).toEqual({
          [name]: essenceOf(parsePortably(text, languageOf(name))),
        });
      } else if (!text.includes("@flow")) declined.push(name);
    }
    expect(declined).toEqual([]);
  });
});

test.each([
  ["Flow's type arguments, which are also a comparison", "// @flow\nf<T>(x);", { typeArguments: {} }],
  ["Flow without its pragma", "(x: T);", { type: "TypeCastExpression" }],
  ["a stray byte", "('caf\uDCE9');", { value: "caf\uDCE9" }],
])("%s is left to Babel", (_name, text, expression) => {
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
])("both parsers agree whether `%s` is a script", (text, isScript) => {
  const [native, byBabel] = [text, `// @flow\n${text}`].map((source) => new SourceFile("a.ts", source));
  expect([native.isScript, byBabel.isScript]).toEqual([isScript, isScript]);
});
