const { execFileSync } = require("node:child_process");
const path = require("node:path");

// In a process of its own, since jest replaces the module cache.
function afterPreloading(expression) {
  const script = `require("./dist/bin/work/preload-traverse").preloadTraverse(); console.log(${expression})`;
  const cwd = path.join(__dirname, "../..");
  return execFileSync(process.execPath, ["-e", script], { cwd, encoding: "utf8" }).trim();
}

test("traverse is loaded, and Babel's printer is not", () => {
  const loaded = afterPreloading("Object.keys(require.cache).join()");
  expect(loaded).toMatch(/@babel.traverse/);
  expect(loaded).not.toMatch(/@babel.generator/);
});

test("traverse can still print", () => {
  const print = `String(require("@babel/traverse").NodePath.get({
    parent: {}, container: require("@babel/parser").parse("a+b"), key: "program" }))`;
  expect(afterPreloading(print)).toBe("a + b;");
});

test("other code gets the real printer", () => {
  expect(afterPreloading('Object.hasOwn(require("@babel/generator"), "default")')).toBe("true");
});
