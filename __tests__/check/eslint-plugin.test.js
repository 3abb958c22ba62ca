const path = require("node:path");
const fs = require("node:fs");
const { ESLint, Linter, RuleTester } = require("eslint");
const plugin = require("../../dist/eslint-plugin");
const problems = require("../../dist/transforms/check/find-problems");
const { scratch } = require("../command/scratch");
const { fixturesOf } = require("../support/fixtures");
const { installed } = require("../support/packages");

const ROOT = path.join(__dirname, "../..");
const JSX = { files: ["**/*.{js,jsx}"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };
const IMPORT = 'import useInlineMemo from "use-inline-memo";\n';
const component = (body, keys = "") =>
  `${IMPORT}function Row({ id, ui, rows }) {\n  const memo = useInlineMemo(${keys});\n  ${body}\n}\n`;
const STALE = component("return <a onClick={memo.a(() => id, [])} />;");

const published = scratch({ "package.json": '{ "dependencies": { "use-inline-memo": "^0.2.0" } }' });
const withMobx = scratch({ "package.json": '{ "dependencies": { "mobx": "^6.0.0" } }' });
const plain = scratch({ "package.json": "{}" });

/** A case whose one finding is exactly the text between « and ». */
function invalid(marked, { fixed = null, suggested, folder = plain } = {}) {
  const placeOf = (before) => ({
    line: before.split("\n").length,
    column: before.length - before.lastIndexOf("\n"),
  });
  const [before, inside, after] = marked.split(/[«»]/);
  const end = placeOf(before + inside);
  const suggestions = suggested ? [{ messageId: "repair", output: suggested }] : [];
  return {
    name: inside,
    code: before + inside + after,
    filename: folder.at("row.jsx"),
    output: fixed,
    errors: [
      { messageId: "finding", ...placeOf(before), endLine: end.line, endColumn: end.column, suggestions },
    ],
  };
}

const valid = (code, folder = plain) => ({ name: "no finding", code, filename: folder.at("row.jsx") });

const CASES = {
  "missing-dependency": [
    valid(component("return memo.a(() => id, [id]);")),
    invalid(component("/* 🙂 */ return memo.a(() => id, «[]»);"), {
      fixed: component("/* 🙂 */ return memo.a(() => id, [id]);"),
    }),
    invalid(component("useThing(memo.a(() => id, «[]»));"), {
      suggested: component("useThing(memo.a(() => id, [id]));"),
    }),
  ],
  "unlisted-field": [
    valid(component("return memo.a({ left: ui.width }, [ui]);")),
    invalid(component("return memo.a({ left: ui.width }, «[ui]»);"), {
      fixed: component("return memo.a({ left: ui.width }, [ui, ui.width]);"),
      folder: withMobx,
    }),
  ],
  "missing-deps-array": [
    valid(component("return memo.a({}, rows);")),
    invalid(component("return «memo.a({ id })»;"), { fixed: component("return memo.a({ id }, [id]);") }),
    invalid(component("return memo.a({ id, ui }, «id, ui»);"), {
      fixed: component("return memo.a({ id, ui }, [id, ui]);"),
    }),
  ],
  "factory-as-value": [
    valid(component("return <a onClick={memo.a(() => ({ id }), [id])} />;")),
    invalid(component("return <a style={memo.a(«() => ({ id })», [id])} />;"), {
      suggested: component("return <a style={memo.a({ id }, [id])} />;"),
    }),
  ],
  "value-as-factory": [
    valid(component("return memo.a.lazy(() => ({ id }), [id]);")),
    invalid(component("return memo.a.lazy(«{ id }», [id]);"), {
      suggested: component("return memo.a.lazy(() => ({ id }), [id]);"),
    }),
  ],
  "call-in-factory": [
    valid(component("const b = memo.b([], []); return memo.a.lazy(() => [b], [b]);")),
    invalid(component("return memo.a.lazy(() => [«memo.b»([], [])], []);")),
  ],
  "handler-in-render": [
    valid(component("return <a onClick={memo.a.handler(() => id)} />;")),
    invalid(component("return rows.map(memo.«a».handler(() => id));")),
  ],
  "unstable-id": [
    valid(component("return memo.a.handler(() => id, id);")),
    invalid(component("return memo.a.handler(() => id, «[id]»);")),
  ],
  "old-runtime": [
    valid(component("return memo.a.lazy(() => [], []);")),
    invalid(component("return «memo.a.lazy»(() => [], []);"), { folder: published }),
  ],
  "missing-key": [
    valid(component("return memo.a({}, []);")),
    invalid(component("return <a style={«memo»({}, [])} />;", '"a"'), {
      fixed: component("return <a style={memo.style({}, [])} />;", '"a", "style"'),
    }),
  ],
  "undeclared-key": [
    valid(component("return memo.a({}, []);", '"a"')),
    invalid(component("return memo.«b»({}, []);", '"a"'), {
      fixed: component("return memo.b({}, []);", '"a", "b"'),
    }),
  ],
  "duplicate-key": [
    valid(component("return id ? memo.a({}, []) : memo.a({}, []);")),
    invalid(component("return [memo.a({}, []), memo.«a»({}, [])];"), {
      fixed: component("return [memo.a({}, []), memo.a2({}, [])];"),
    }),
  ],
  "shared-key": [
    valid(component("return id ? memo.a([1], [id]) : memo.a([2], [id]);")),
    invalid(component("return id ? memo.a([1], []) : memo.«a»([2], []);"), {
      fixed: component("return id ? memo.a([1], []) : memo.a2([2], []);"),
    }),
  ],
  "repeated-call": [
    valid(component("return rows.map((row) => memo[row.id]({}, []));")),
    invalid(component("return rows.map(() => memo[«id + 1»]({}, []));")),
  ],
  "missing-hook": [
    valid(STALE),
    invalid(`${IMPORT}function Row() {\n  return <a style={«memo».a({}, [])} />;\n}\n`, {
      fixed: `${IMPORT}function Row() {\n  const memo = useInlineMemo();\n  return <a style={memo.a({}, [])} />;\n}\n`,
    }),
  ],
  "stale-runtime": [
    valid(component("return memo.a([], []);"), published),
    invalid(component("return memo.a([id], «[id]»);"), { folder: published }),
  ],
};

for (const [name, rule] of Object.entries(plugin.rules)) {
  const [first, ...rest] = CASES[name];
  new RuleTester({ languageOptions: JSX.languageOptions }).run(name, rule, { valid: [first], invalid: rest });
}

const linterIn = (folder, { fix = false, settings = {} } = {}) =>
  new ESLint({
    cwd: folder.at("."),
    fix,
    overrideConfigFile: true,
    overrideConfig: [JSX, plugin.configs.recommended, { settings }],
  });
const lintText = async (linter, text) => (await linter.lintText(text, { filePath: "row.jsx" }))[0];
const rulesIn = async (linter, text) => (await lintText(linter, text)).messages.map(({ ruleId }) => ruleId);

test.each(fixturesOf("check"))("gives the findings and the repairs of the command on $name", (fixture) => {
  const config = [
    { files: ["**/*.{jsx,tsx}"], languageOptions: { parser: require("typescript-eslint").parser } },
    {
      plugins: { "react-hooks": require("eslint-plugin-react-hooks") },
      linterOptions: { reportUnusedDisableDirectives: "off" },
    },
    plugin.configs.recommended,
  ];
  const linter = new Linter({ cwd: plain.at(".") });
  const filename = plain.at(fixture.name);
  const expected = fixture
    .convert(fixture.input)
    .findings.map(({ reason, message, remedy }) => `inline-memo/${reason}: ${message} ${remedy}`);
  expect(
    linter
      .verify(fixture.input, config, filename)
      .map(({ ruleId, message }) => `${ruleId}: ${message}`)
      .sort(),
  ).toEqual(expected.sort());
  expect(linter.verifyAndFix(fixture.input, config, filename).output).toBe(fixture.output);
});

test("analyses a file once for all rules, and not at all without inline calls", async () => {
  const spy = jest.spyOn(problems, "findProblems");
  await lintText(linterIn(plain), "export const a = 1;");
  expect(await rulesIn(linterIn(plain), STALE)).toEqual(["inline-memo/missing-dependency"]);
  expect(spy).toHaveBeenCalledTimes(1);
  spy.mockRestore();
});

test("sees a new module, an edited module and a new dependency at once", async () => {
  const folder = scratch({ "package.json": "{}" });
  const linter = linterIn(folder);
  const text = component("return memo.a({ left: ui.width }, [ui]);").replace(
    IMPORT,
    'import { useInlineMemo } from "./hooks";\n',
  );
  const stale = text.replace("[ui]", "[]");
  expect(await rulesIn(linter, stale)).toEqual([]);
  folder.write({ "hooks.js": 'export { default as useInlineMemo } from "use-inline-memo";' });
  expect(await rulesIn(linter, stale)).toEqual(["inline-memo/missing-dependency"]);
  expect(await rulesIn(linter, text)).toEqual([]);
  folder.write({ "package.json": '{ "dependencies": { "mobx": "^6.0.0" } }' });
  expect(await rulesIn(linter, text)).toEqual(["inline-memo/unlisted-field"]);
  folder.write({ "hooks.js": "export const useInlineMemo = () => ({});" });
  expect(await rulesIn(linter, stale)).toEqual([]);
});

test("takes the command's flags as settings, and names a wrong one", async () => {
  const text = STALE.replace("use-inline-memo", "@acme/memo");
  const lintWith = (own) => rulesIn(linterIn(plain, { settings: { "inline-memo": own } }), text);
  expect(await lintWith({})).toEqual([]);
  expect(await lintWith({ importSource: "@acme/memo" })).toEqual(["inline-memo/missing-dependency"]);
  await expect(lintWith({ source: "@acme/memo" })).rejects.toThrow("no other keys than importSource");
  await expect(lintWith({ allow: "all" })).rejects.toThrow('under "inline-memo": --allow takes');
});

test("says once that a file could not be checked, and why", () => {
  const config = [
    { languageOptions: { parser: require("typescript-eslint").parser } },
    plugin.configs.recommended,
  ];
  expect(new Linter().verify(`${STALE}abstract class Shape {}`, config, "row.js")).toMatchObject([
    { message: expect.stringContaining("This file was not checked. Cannot parse line 6") },
  ]);
});

describe("installed in a project", () => {
  const config = `[${JSON.stringify(JSX)}, inlineMemo.configs.recommended, { plugins: { "inline-memo": inlineMemo } }]`;
  const typed =
    "const config: Linter.Config[] = [inlineMemo.configs.recommended];\n// @ts-expect-error\ninlineMemo.configs.strict;\n";
  const folder = scratch({
    "package.json": "{}",
    "eslint.config.mjs": `import inlineMemo from "inline-memo-codemod/eslint";\nexport default ${config};`,
    "eslint.config.cjs": `const inlineMemo = require("inline-memo-codemod/eslint");\nmodule.exports = ${config};`,
    "typed.mts": `import type { Linter } from "eslint";\nimport inlineMemo from "inline-memo-codemod/eslint";\n${typed}`,
    "typed.cts": `import type { Linter } from "eslint";\nimport inlineMemo = require("inline-memo-codemod/eslint");\n${typed}`,
  });
  fs.mkdirSync(folder.at("node_modules"));
  fs.symlinkSync(ROOT, folder.at("node_modules/inline-memo-codemod"), "junction");
  fs.symlinkSync(installed("eslint"), folder.at("node_modules/eslint"), "junction");
  const node = (script, ...args) => folder.spawn(process.execPath, [installed(script), ...args]);

  test.each(["eslint.config.mjs", "eslint.config.cjs"])(
    "the eslint command reports and repairs with %s",
    (name) => {
      folder.write({
        "row.jsx": component("return [memo.a(() => id, []), rows.map(() => memo.b({}, []))];"),
      });
      const { status, stdout } = node("eslint/bin/eslint.js", "--config", name, "--fix", "row.jsx");
      expect(stdout).toMatch(/4:\d+ +error .* inline-memo\/repeated-call\n\n.* 1 problem/);
      expect(status).toBe(1);
      expect(folder.read("row.jsx")).toContain("memo.a(() => id, [id])");
    },
  );

  test("has types for import and for require", () => {
    const { status, stdout } = node(
      "typescript-7/bin/tsc",
      "--noEmit",
      "--strict",
      "--module",
      "node16",
      "typed.mts",
      "typed.cts",
    );
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  });
});

describe("other linters", () => {
  const PLUGIN = path.join(ROOT, "dist/eslint-plugin/index.js");
  const RULE = "inline-memo/missing-dependency";
  const flat = `const inlineMemo = require(${JSON.stringify(PLUGIN)});\nmodule.exports = [${JSON.stringify(JSX)}, inlineMemo.configs.recommended];`;
  const oxlint = { jsPlugins: [{ name: "inline-memo", specifier: PLUGIN }], rules: { [RULE]: "error" } };

  test.each([
    ["ESLint 8", "eslint-8/bin/eslint.js"],
    ["ESLint 9", "eslint/bin/eslint.js"],
  ])("%s loads it from .eslintrc, under the name that it looks for", (_name, program) => {
    const eslintrc = {
      root: true,
      extends: ["plugin:inline-memo/legacy-recommended"],
      parserOptions: { ecmaVersion: 2022, sourceType: "module", ecmaFeatures: { jsx: true } },
    };
    const folder = scratch({ "package.json": "{}", "row.jsx": STALE, ".eslintrc": JSON.stringify(eslintrc) });
    fs.mkdirSync(folder.at("node_modules"));
    fs.symlinkSync(ROOT, folder.at("node_modules/eslint-plugin-inline-memo"), "junction");
    const env = { ESLINT_USE_FLAT_CONFIG: "false" };
    const lint = (...flags) =>
      folder.spawn(process.execPath, [installed(program), ...flags, "row.jsx"], { env });
    expect(lint()).toMatchObject({ status: 1, stdout: expect.stringContaining(RULE) });
    expect(lint("--fix").status).toBe(0);
    expect(folder.read("row.jsx")).toBe(STALE.replace("[]", "[id]"));
  });

  test.each([
    ["ESLint 8", "eslint-8/bin/eslint.js", { "eslint.config.js": flat }],
    ["ESLint 10", "eslint-10/bin/eslint.js", { "eslint.config.js": flat }],
    ["oxlint", "oxlint/bin/oxlint", { ".oxlintrc.json": JSON.stringify(oxlint) }],
  ])("%s finds and repairs a missing dependency", (_name, program, config) => {
    const folder = scratch({ "package.json": "{}", "row.jsx": STALE, ...config });
    const lint = (...flags) => folder.spawn(process.execPath, [installed(program), ...flags, "row.jsx"]);
    expect(lint()).toMatchObject({ status: 1, stdout: expect.stringContaining("The deps leave out `id`") });
    lint("--fix");
    expect(folder.read("row.jsx")).toBe(STALE.replace("[]", "[id]"));
  });
});
