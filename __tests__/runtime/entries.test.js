const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const { scratchProject, shippedAt } = require("./scratch-project");

const RUNTIME = path.join(__dirname, "../../runtime");
const read = (name) => fs.readFileSync(path.join(RUNTIME, name), "utf8");

test("the two entries and the TypeScript source hold the same code", () => {
  const bodyOf = (name) => {
    const options = { filename: name, configFile: false, comments: false, compact: true };
    const { code } = babel.transformSync(read(name), { ...options, presets: ["@babel/preset-typescript"] });
    return /function skipEffect[^]*}/.exec(code)[0];
  };
  expect(bodyOf("index.mjs")).toBe(bodyOf("index.js"));
  expect(bodyOf("source/useInlineMemo.ts")).toBe(bodyOf("index.js"));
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

test("in production the checks are off, and misused calls still give fresh values", () => {
  const script = `
    const React = require("react");
    const useInlineMemo = require(${JSON.stringify(RUNTIME)});
    console.log(require("react-dom/server").renderToString(React.createElement(() => {
      const { a } = useInlineMemo();
      return [a(1, [1]), a(2, [2]), a(3), a(4), a(5, []), a(6, [])].join();
    })));`;
  const env = { ...process.env, NODE_ENV: "production" };
  expect(execFileSync(process.execPath, ["-e", script], { cwd: __dirname, env, encoding: "utf8" })).toBe(
    "1,2,3,4,5,5\n",
  );
});

test("it runs on the react-server build, which has no effects", () => {
  const script = `
    const React = require("react");
    React.useMemo = (create) => create(); // What a server's renderer provides.
    console.log(typeof React.useEffect, require(${JSON.stringify(RUNTIME)})().a("ok", []));`;
  const args = ["--conditions=react-server", "-e", script];
  expect(execFileSync(process.execPath, args, { cwd: __dirname, encoding: "utf8" })).toBe("undefined ok\n");
});
