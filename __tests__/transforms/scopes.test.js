// scopes.ts fills Babel's scopes in itself. This holds it to the stock crawl, so run it before raising the pin.
const fs = require("node:fs");
const path = require("node:path");
const { default: traverse } = require("@babel/traverse");
const { referencesTo } = require("../../dist/transforms/syntax/references");
const { SourceFile } = require("../../dist/transforms/syntax/source-file");
const { findPaths } = require("../../dist/transforms/syntax/tree");

const FIXTURES = path.join(__dirname, "../../__testfixtures__");

const EVERY_BINDING = `import a, * as b from "a";
import { c as d } from "c";
export var [e, { f = e, ...g }] = b;
export default function h(i = a, { j }, ...k) {
  if (i) { var hoisted = 1; let i = 2; i++; function inner() { return i; } }
  for (const item of k) item(hoisted);
  for (j in g) [e, { f }] = [d, j];
  for (let step = 0; step < 2; step += 1) label: { continue; }
  try { h(); } catch ({ message }) { message = <d.X i={i}>{message}</d.X>; }
  switch (i) { case 1: const only = i; return only; }
  return [function own() { return own; }, class Named { static { let e = Named; } m(g) { return { g }; } }];
}
`;

const SOURCES = [
  ["every-binding.jsx", EVERY_BINDING],
  ...fs
    .readdirSync(FIXTURES, { recursive: true })
    .filter((name) => name.includes(".input."))
    .map((name) => [name, fs.readFileSync(path.join(FIXTURES, name), "utf8")]),
];

/** Each variable with its declaration, the scope that it belongs to, its assignments and its uses. */
function variablesOf(paths, usesOf) {
  const scopes = new Set(paths.map(({ scope }) => scope));
  const bindings = new Set([...scopes].flatMap((scope) => Object.values(scope.bindings)));
  const offsets = (places) => [...new Set(places.map(({ node }) => node.start))].sort((a, b) => a - b);
  return [...bindings]
    .filter((binding) => !binding.path.isTSEnumDeclaration())
    .map((binding) => ({
      name: binding.identifier.name,
      at: binding.identifier.start,
      kind: binding.kind,
      scope: binding.scope.block.start,
      assignments: offsets(binding.constantViolations),
      uses: offsets(usesOf(binding).filter(isPlainUse)),
    }))
    .sort((a, b) => a.at - b.at);
}

/** The stock crawl also counts `export`, closing tags and `for (x in …)`, and passes over most uses in types. */
function isPlainUse(use) {
  const isInType = (up) => up.isTSType() || up.isFlowType();
  if (use.isExportDeclaration() || (use.key === "left" && use.parentPath.isForXStatement())) return false;
  return !use.findParent((up) => up.isJSXClosingElement() || isInType(up));
}

/** The program's path comes first. */
function stockPaths(name, text) {
  const paths = [];
  traverse(new SourceFile(name, text).ast, { enter: (found) => void paths.push(found) });
  return paths;
}

test.each(SOURCES)("%s has the variables that the stock crawl finds", (name, text) => {
  const stock = variablesOf(stockPaths(name, text), (binding) => binding.referencePaths);
  const own = findPaths(new SourceFile(name, text).program, () => true);
  expect(variablesOf(own, referencesTo)).toEqual(stock);
});

test("a path is the same by every way to it, and nothing of it stays in Babel's caches", () => {
  const { program } = new SourceFile("a.js", "function a(b) {} a(1);");
  const [first, second] = program.get("body");
  expect(second.getPrevSibling()).toBe(first);
  expect(first.getPrevSibling().node).toBeNull();
  expect(first.getAllNextSiblings()).toEqual([second]);
  expect(program.get("body.0.params.0")).toBe(first.scope.getBinding("b").path);
  expect([traverse.cache.path.has(program.node), traverse.cache.scope.has(first.node)]).toEqual([
    false,
    false,
  ]);
});

// With the stock answer, from-inline takes the imports in its guards fixture for variables that may be assigned.
test("an import is constant, which it is not to the stock crawl", () => {
  const text = 'import { a } from "a"; let b; b = a;';
  const constantsIn = ({ scope }) =>
    Object.keys(scope.bindings).filter((name) => scope.bindings[name].constant);
  expect(constantsIn(new SourceFile("a.js", text).program)).toEqual(["a"]);
  expect(constantsIn(stockPaths("a.js", text)[0])).toEqual([]);
});
