// Each tool says itself whether a config brings React Compiler or its rules, and the codemod has to agree.
const fs = require("node:fs");
const swc = require("@swc/core");
const { createDiskProject } = require("../../dist/project/disk-project");
const { readOptions } = require("../../dist/transforms/plan/options");
const { scratch } = require("./scratch");
const { installed } = require("../support/packages");

const READS_REF = `import { useRef } from "react";

export function Count() {
  const count = useRef(0);
  const seen = count.current;
  return <p>{seen}</p>;
}
`;
const FOCUSES = `import { useRef } from "react";

export function Search({ label }) {
  const input = useRef(null);
  return <Button label={label} onClick={() => input.current.focus()} />;
}
`;
const json = JSON.stringify;
const manifest = (more) => json({ private: true, dependencies: { react: "^19.0.0" }, ...more });
const useIn = (folder) => createDiskProject(readOptions({})).reactCompilerUseFor(folder.at("a.jsx"));
const tool = (folder, program, ...args) => {
  const { stdout, stderr } = folder.spawn(process.execPath, [installed(program), ...args]);
  return stdout + stderr;
};

const REACT = { plugins: ["react"] };
const WITHOUT_CORRECTNESS = { ...REACT, categories: { correctness: "off" } };
const allOff = ["refs", "purity", "globals", "immutability", "preserve-manual-memoization"].map((rule) => [
  `react/${rule}`,
  "off",
]);

test.each(
  [
    [true, { ".oxlintrc.json": json(REACT) }],
    [true, { ".oxlintrc.jsonc": '// Ours.\n{ "plugins": ["oxc", "react-hooks"], }' }],
    [true, { ".oxlintrc.json": json({ extends: ["./lint/base.json"] }), "lint/base.json": json(REACT) }],
    [true, { ".oxlintrc.json": json({ overrides: [{ files: ["*.jsx"], ...REACT }] }) }],
    [true, { ".oxlintrc.json": json({ ...WITHOUT_CORRECTNESS, rules: { "react/refs": ["warn"] } }) }],
    [true, { ".oxlintrc.json": json({ ...REACT, rules: { "react/purity": "off" } }) }],
    [true, { "package.json": manifest({ scripts: { lint: "oxlint --react-plugin" } }) }, "--react-plugin"],
    [false, { ".oxlintrc.json": json({ plugins: ["react-perf"], rules: { "react/refs": "error" } }) }],
    [false, { ".oxlintrc.json": json({ ...WITHOUT_CORRECTNESS, globals: { app: "readonly" } }) }],
    [false, { ".oxlintrc.json": json({ ...REACT, rules: Object.fromEntries(allOff) }) }],
  ].map(([hasRules, files, ...flags]) => [hasRules, files, flags]),
)("oxlint has the rules (%s) with %j", (hasRules, files, flags) => {
  const folder = scratch({ "package.json": manifest(), "a.jsx": READS_REF, ...files });
  expect(tool(folder, "oxlint/bin/oxlint", ...flags, "a.jsx").includes("react(refs)")).toBe(hasRules);
  expect(useIn(folder)).toBe(hasRules ? "lint-rules" : undefined);
});

test.each([
  [undefined, {}],
  ["lint-rules", { "react/react-compiler": "warn" }],
])("oxlint 1.78 gives %s with the rules %j", (use, rules) => {
  const folder = scratch({
    "package.json": manifest(),
    "node_modules/oxlint/package.json": json({ version: "1.78.0" }),
    "oxlint.config.ts": `export default defineConfig(${json({ ...REACT, rules })});`,
  });
  expect(useIn(folder)).toBe(use);
});

const biomeWith = (level) => json({ linter: { rules: { nursery: { useReactCompiler: level } } } });

test.each([
  [true, { "biome.json": biomeWith("on") }],
  [true, { "biome.jsonc": json({ extends: ["./base.json"] }), "base.json": biomeWith({ level: "warn" }) }],
  [false, { "biome.json": biomeWith({ level: "off" }) }],
  [false, { "biome.json": json({ $schema: "./schema.json" }), "schema.json": biomeWith({ type: "string" }) }],
  [false, { "biome.json": json({ linter: { domains: { react: "all" } } }) }],
])("Biome has the rule (%s) with %j", (hasRule, files) => {
  const folder = scratch({ "package.json": manifest(), "a.jsx": READS_REF, ...files });
  expect(tool(folder, "@biomejs/biome/bin/biome", "lint", "a.jsx").includes("useReactCompiler")).toBe(
    hasRule,
  );
  expect(useIn(folder)).toBe(hasRule ? "lint-rules" : undefined);
});

test("a migration gains no warning under the oxlint settings of Vite's template", () => {
  const folder = scratch({ "package.json": manifest(), ".oxlintrc.json": json(REACT), "a.jsx": FOCUSES });
  expect(folder.json("migrate a.jsx").files[0].skipped).toMatchObject([{ reason: "react-compiler" }]);
  fs.rmSync(folder.at(".oxlintrc.json"));
  folder.run("migrate a.jsx");
  expect(tool(folder, "oxlint/bin/oxlint", "--react-plugin", "a.jsx")).toContain("react(refs)");
});

test.each([true, { target: "19" }, false])("SWC with reactCompiler: %j compiles after as before", (value) => {
  const config = {
    jsc: { parser: { syntax: "ecmascript", jsx: true }, transform: { reactCompiler: value } },
  };
  const folder = scratch({ "package.json": manifest(), ".swcrc": json(config), "a.jsx": FOCUSES });
  const isCompiled = () =>
    swc
      .transformFileSync(folder.at("a.jsx"), { cwd: folder.at(".") })
      .code.includes("react/compiler-runtime");
  expect(isCompiled()).toBe(value !== false);
  expect(useIn(folder)).toBe(value ? "compiler" : undefined);
  expect(folder.json("migrate a.jsx").changed).toEqual(value ? [] : ["a.jsx"]);
  expect(isCompiled()).toBe(value !== false);
});

const vite = (plugins) =>
  `import react from "@vitejs/plugin-react";\nexport default { plugins: [${plugins}] };`;
const WITH_OXC = { "package.json": manifest({ devDependencies: { "oxc-transform-react": "*" } }) };

test.each([
  [true, { "vite.config.ts": vite("react({ compiler: true })") }],
  [true, { "vite.config.mjs": vite('react({\n compiler: { compilationMode: "all" } })') }],
  [true, { "vite.config.ts": vite("react({ compiler: process.env.CI })") }],
  [
    true,
    { "vite.config.ts": 'export { default } from "./shared";', "shared.ts": vite("react({ compiler })") },
  ],
  [true, WITH_OXC],
  [true, { "rsbuild.config.ts": "export default { plugins: [pluginReact({ reactCompiler: true })] };" }],
  [true, { "webpack.prod.js": "exports.options = { jsc: { transform: { reactCompiler: {} } } };" }],
  [false, { ...WITH_OXC, "vite.config.ts": vite("react({ compiler: false })") }],
  [false, { "vite.config.ts": vite('react(/* { compiler: true } */), icons({ compiler: "jsx" })') }],
  [false, { "next.config.js": "module.exports = { compiler: { emotion: true }, reactCompiler: false };" }],
])("the build has the compiler (%s) with %j", (hasCompiler, files) => {
  expect(useIn(scratch({ "package.json": manifest(), ...files }))).toBe(hasCompiler ? "compiler" : undefined);
});
