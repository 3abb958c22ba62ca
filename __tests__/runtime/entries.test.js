const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { scratchProject, shippedAt } = require("./scratch-project");

const read = (name) => fs.readFileSync(path.join(__dirname, "../../runtime", name), "utf8");

test("the two entries hold the same code", () => {
  const bodyOf = (name) => /^const isDevelopment[^]*^}$/m.exec(read(name))[0];
  expect(bodyOf("index.mjs")).toBe(bodyOf("index.js"));
});

test("require gives the function, also as .default, and import gives the ES module", () => {
  const root = scratchProject({
    ...shippedAt("node_modules/use-inline-memo"),
    "package.json": { type: "module" },
    "app.js": `
      import { createRequire } from "node:module";
      import React from "react";
      import { renderToString } from "react-dom/server";
      import imported from "use-inline-memo";
      const required = createRequire(import.meta.url)("use-inline-memo");
      const html = [imported, required].map((useHook) => renderToString(React.createElement(() => useHook().a("ok", []))));
      console.log(JSON.stringify([html, required.default === required, imported === required]));`,
  });
  for (const name of ["react", "react-dom"]) {
    const installed = path.dirname(require.resolve(`${name}/package.json`));
    fs.symlinkSync(installed, path.join(root, "node_modules", name), "junction");
  }
  const output = execFileSync(process.execPath, ["app.js"], { cwd: root, encoding: "utf8" });
  expect(JSON.parse(output)).toEqual([["ok", "ok"], true, false]);
});

describe("the development errors", () => {
  /** One render's `memo`, in a realm with only these globals and a React that has nothing but useMemo. */
  function memoIn(globals, source = read("index.js")) {
    const module = {};
    vm.runInNewContext(source, { ...globals, module, require: () => ({ useMemo: (create) => create() }) });
    return module.exports();
  }
  const bundledFor = (mode) => read("index.js").replace("process.env.NODE_ENV", JSON.stringify(mode));

  test.each([
    ["in production", () => memoIn({ process: { env: { NODE_ENV: "production" } } })],
    ["without process", () => memoIn({})],
    ["in a production bundle", () => memoIn({}, bundledFor("production"))],
  ])("are off %s, where the calls still give fresh values", (_name, createMemo) => {
    const { a } = createMemo();
    expect([a(1, [1]), a(2, [2]), a(3), a(4), a(5, []), a(6, [])]).toEqual([1, 2, 3, 4, 5, 5]);
  });

  test.each([
    ["with NODE_ENV unset", () => memoIn({ process: { env: {} } })],
    ["in a development bundle without process", () => memoIn({}, bundledFor("development"))],
  ])("are on %s", (_name, createMemo) => {
    expect(() => createMemo().a(1)).toThrow("needs a dependency array");
  });
});
