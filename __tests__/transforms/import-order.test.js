// Each tool sorts made-up import lists itself. What the codemod makes of them has to pass that tool's check.
const { spawnSync } = require("node:child_process");
const { Linter } = require("eslint");
const fc = require("fast-check");
const { parser } = require("typescript-eslint");
const { createDiskProject } = require("../../dist/project/disk-project");
const { readOptions } = require("../../dist/transforms/plan/options");
const { PACKAGE, scratch } = require("../command/scratch");
const { run } = require("../support/codemod");
const { installed } = require("../support/packages");

const FILES_PER_TOOL = Number(process.env.IMPORT_ORDER_FILES ?? 24);
const SOURCES = `node:path axios Zebra react-dom/client use-inline usehooks-ts zod @scope/ui @own/kit
  @/api @/hooks @/hooks-old/a @/hooks/useZoom @/utils/v10 ../../api ../a ../hooks/useA ../Zoom ./a ./use-it ./Zoom`;
const HOOK_SOURCES = [
  "use-inline-memo",
  "@/hooks/useInlineMemo",
  "../hooks/useInlineMemo",
  "./useInlineMemo",
];
const PROPS = "{ id }: { id: string }";

const CASES = [
  () => ({
    command: "to-inline",
    imports: ['import { useCallback } from "react";'],
    body: "const press = useCallback(() => id, [id]);\n  return <A onClick={press} />;",
  }),
  () => ({ command: "wrap-props", imports: [], body: "return <A style={{ id }} />;" }),
  (hookSource) => ({
    command: "from-inline",
    imports: [`import useInlineMemo from "${hookSource}";`],
    body: "const memo = useInlineMemo();\n  return <A style={memo.style({ id }, [id])} />;",
  }),
];

function madeUpFiles() {
  const imports = fc.uniqueArray(fc.tuple(fc.constantFrom(...SOURCES.split(/\s+/)), fc.nat(3)), {
    selector: ([source]) => source,
    maxLength: 7,
  });
  return fc.sample(imports, { seed: 7, numRuns: FILES_PER_TOOL }).map((others, index) => {
    const hookSource = HOOK_SOURCES[index % HOOK_SOURCES.length];
    const { command, imports, body } = CASES[index % CASES.length](hookSource);
    const lines = others.map(
      ([source, kind], at) => `import ${kind ? "" : "type "}{ A${at} } from "${source}";`,
    );
    const text = `${[...imports, ...lines].join("\n")}\n\nexport function Row(${PROPS}) {\n  ${body}\n}\n`;
    return { name: `src/rows/${index}.tsx`, command, hookSource, text: text.trimStart() };
  });
}

function eslintWith(rule, options) {
  const rules = { [rule]: ["error", options] };
  const config = {
    files: ["**/*.tsx"],
    languageOptions: { parser },
    plugins: {
      import: require("eslint-plugin-import"),
      "simple-import-sort": require("eslint-plugin-simple-import-sort"),
    },
    settings: { "import/internal-regex": "^@(own)?/" },
    rules,
  };
  return {
    files: { "eslint.config.mjs": `export default [{ rules: ${JSON.stringify(rules)} }];` },
    sort(folder, names) {
      const linter = new Linter({ cwd: folder.at(".") });
      for (const name of names) {
        folder.write({ [name]: linter.verifyAndFix(folder.read(name), config, folder.at(name)).output });
      }
    },
  };
}

function biomeWith(options) {
  const config = { assist: { actions: { source: { organizeImports: { level: "on", options } } } } };
  const flags = ["check", "--write", "--linter-enabled=false", "--formatter-enabled=false", "src/rows"];
  return {
    files: { "biome.json": JSON.stringify(config) },
    sort(folder) {
      const biome = installed("@biomejs/biome/bin/biome");
      expect(spawnSync(process.execPath, [biome, ...flags], { cwd: folder.at(".") }).status).toBe(0);
    },
  };
}

test.each([
  ["import/order", eslintWith("import/order", {})],
  [
    "import/order by name, in groups",
    eslintWith("import/order", {
      groups: ["builtin", "external", "internal", "parent", "sibling", "index", "type"],
      alphabetize: { order: "asc", caseInsensitive: true },
      "newlines-between": "always",
    }),
  ],
  [
    "import/order with path groups",
    eslintWith("import/order", {
      groups: [["builtin", "external"], "internal", ["parent", "sibling"]],
      pathGroups: [
        { pattern: "react", group: "external", position: "before" },
        { pattern: "@scope/**", group: "external", position: "after" },
      ],
      pathGroupsExcludedImportTypes: [],
      "newlines-between": "always",
    }),
  ],
  ["simple-import-sort", eslintWith("simple-import-sort/imports", {})],
  [
    "simple-import-sort with groups",
    eslintWith("simple-import-sort/imports", {
      groups: [["^react", "^@?\\w"], ["^@/", "^\\."], ["\\u0000$"]],
    }),
  ],
  ["Biome", biomeWith({})],
  [
    "Biome with groups",
    biomeWith({ groups: ["react", [":PACKAGE:", "!@own/**"], ":BLANK_LINE:", { type: false }] }),
  ],
])("a file that is in order for %s stays so", (_, tool) => {
  const files = madeUpFiles();
  const names = files.map(({ name }) => name);
  const folder = scratch({
    ...PACKAGE,
    ...tool.files,
    ...Object.fromEntries(files.map(({ name, text }) => [name, text])),
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@own/kit": ["./kit.ts"] } } }',
    "kit.ts": "",
  });
  const { importSorterFor, isOwnModule } = createDiskProject(readOptions({}));
  tool.sort(folder, names);

  for (const { name, command, hookSource } of files) {
    const { output, changes } = run(command, folder.read(name), {
      fileName: folder.at(name),
      flags: { importSource: hookSource },
      project: { importSorterFor, isOwnModule },
    });
    expect(changes).toHaveLength(1);
    folder.write({ [name]: output });
  }
  const outputs = names.map(folder.read);
  tool.sort(folder, names);
  expect(outputs).toEqual(names.map(folder.read));
});

const WRAPPED = "\nexport const Row = ({ id }) => <A style={{ id }} />;\n";

test.each([
  ["before type imports that come last", ['a from "a"', "+", 'b from "./b"', 'type { C } from "c"']],
  ["among packages that are sorted", ['a from "a"', "+", 'z from "zod"']],
  ["after packages that are not", ['z from "zod"', 'a from "a"', "+", 'b from "./b"']],
  ["before the workspace's own package", ['a from "a"', "+", "", 'k from "@own/kit"', "", 'b from "./b"']],
  ["after a polyfill", ['"./polyfill"', "+", 'z from "zod"']],
])("with no settings to read, the import goes %s", (_, lines) => {
  const header = (added) =>
    lines
      .map((line) => (line === "+" ? added : line && `import ${line};`) + (line === "+" ? "" : "\n"))
      .join("");
  const project = { isOwnModule: (_file, source) => source === "@own/kit" };
  const { output } = run("wrap-props", header("") + WRAPPED, { project });
  expect(output.split("\nexport")[0]).toBe(header('import useInlineMemo from "use-inline-memo";\n'));
});

test("the settings are found in a shared ESLint config, unless the project switches the rule off", () => {
  const sorterWith = (rules) => {
    const folder = scratch({
      ...PACKAGE,
      ".eslintrc.yml": `extends: "@acme/eslint-config"\nrules: { ${rules} }\n`,
      "node_modules/@acme/eslint-config/index.js":
        'module.exports = { extends: [require.resolve("./order")] };',
      "node_modules/@acme/eslint-config/order.js":
        'exports.rules = { "import/order": ["warn", { "newlines-between": "never" }] };',
    });
    return createDiskProject(readOptions({})).importSorterFor(folder.at("a.js"));
  };
  expect(sorterWith("")).toEqual({ tool: "import/order", options: { "newlines-between": "never" } });
  expect(sorterWith('import/order: "off"')).toBeUndefined();
});

const withImport = (names) => `import { ${names} } from "react";
import useInlineMemo from "use-inline-memo";

export function Save({ save }: { save: () => void }) {
  const memo = useInlineMemo();
  return <button onClick={memo.press(() => save(), [save])} />;
}
`;

test.each([
  ["by name", "type FC, useState", "type FC, useCallback, useState"],
  ["by name, types last", "useState, type FC", "useCallback, useState, type FC"],
  ["capitals first", "Suspense, memo as m, useState", "Suspense, memo as m, useCallback, useState"],
  ["types last", "useState, useRef, type FC", "useState, useRef, useCallback, type FC"],
  ["none", "useState, type FC, useRef", "useState, type FC, useRef, useCallback"],
])("a new import follows the list's order: %s", (_order, before, after) => {
  const { output } = run("from-inline", withImport(before), { fileName: "Save.tsx" });
  expect(output.split("\n")[0]).toBe(`import { ${after} } from "react";`);
});
