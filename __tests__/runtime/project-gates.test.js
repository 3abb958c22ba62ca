const { spawnSync } = require("node:child_process");
const js = require("@eslint/js");
const { Linter } = require("eslint");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescriptEslint = require("typescript-eslint");
const { printSourceRuntime } = require("../../dist/project/runtime/source-text");
const { scratchProject, shippedAt } = require("./scratch-project");
const { installed, linkAllPackages } = require("../support/packages");

const LAYOUT = { quote: "double", semicolon: ";", indent: "  ", bracePadding: " ", lineEnd: "\n" };
const print = (language, more) =>
  printSourceRuntime({ language, imported: "default", isCommonJs: false, ...more }, LAYOUT);

const SOURCES = {
  "src/typed.ts": print("typescript"),
  "src/named.ts": print("typescript", { imported: "useInlineMemo" }),
  "src/plain.js": print("javascript"),
};
const VENDORED = Object.fromEntries(
  Object.entries(shippedAt("vendor")).filter(([name]) => !name.endsWith(".json")),
);
const FILES = { ...SOURCES, ...VENDORED };

function projectWith(files) {
  const root = scratchProject({ "package.json": { private: true, dependencies: { react: "19" } }, ...files });
  linkAllPackages(root);
  return root;
}

function runTool(root, program, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [installed(program), ...args], {
    cwd: root,
    encoding: "utf8",
  });
  return status === 0 ? "passed" : stdout + stderr;
}

describe.each(Object.entries(FILES))("%s", (name, text) => {
  const lint = (config, options) => new Linter().verify(text, config, { filename: name, ...options });

  test("passes eslint-plugin-react-hooks 7 on its merits", () => {
    const config = [
      typescriptEslint.configs.base,
      { files: ["**/*.*"], ...reactHooks.configs.flat.recommended },
    ];
    expect(lint(config, { allowInlineConfig: false })).toEqual([]);
  });

  test("passes the usual ESLint presets, with no unused directive", () => {
    const { strict, stylistic } = typescriptEslint.configs;
    const config = [
      js.configs.recommended,
      ...strict,
      ...stylistic,
      { languageOptions: { globals: globals.browser } },
    ];
    expect(lint(config)).toEqual([]);
  });
});

test("both forms pass oxlint and Biome", () => {
  const root = projectWith({ ...FILES, "biome.json": {} });
  expect(
    runTool(
      root,
      "oxlint/bin/oxlint",
      "--deny-warnings",
      "--react-plugin",
      "-W",
      "suspicious",
      "src",
      "vendor",
    ),
  ).toBe("passed");
  expect(runTool(root, "@biomejs/biome/bin/biome", "lint", "--error-on-warnings", "src", "vendor")).toBe(
    "passed",
  );
});

test("React Compiler leaves the hook as it is", () => {
  const options = {
    filename: "useInlineMemo.js",
    configFile: false,
    plugins: ["babel-plugin-react-compiler"],
  };
  const compile = (text) => require("@babel/core").transformSync(text, options).code;
  expect(compile(SOURCES["src/plain.js"])).not.toContain("compiler-runtime");
  expect(compile(SOURCES["src/plain.js"].replaceAll('"use no memo";', ""))).toContain("compiler-runtime");
});

test("the source form passes the strictest type check, and types its callers", () => {
  const root = projectWith({
    ...SOURCES,
    "src/checked.js": print("checked javascript"),
    "src/app.ts": `import useTyped from "./typed";
      import useChecked from "./checked";
      export const sizes: number[] = [useTyped("a").a(1, []), useChecked("a").a(1, []), useChecked()["a"]?.(1, []) ?? 0];
      export const more: number[] = [useTyped("a").a.lazy(() => 1, [], 1), useChecked("a").a.lazy(() => 1, [], 1)];
      export const texts: ((n: number) => string)[] = [useTyped("a").a.handler((n) => n.toFixed()), useChecked("a").a.handler((n) => n.toFixed(), 1)];
      // @ts-expect-error
      export const wrong: string = useTyped("a").a(1, []);
      // @ts-expect-error
      export const wrongToo: string = useChecked("a").a(1, []);`,
    "tsconfig.json": {
      files: ["src/app.ts", "src/named.ts"],
      compilerOptions: {
        ...{ module: "esnext", moduleResolution: "bundler", lib: ["es2016"], types: [], skipLibCheck: true },
        ...{
          strict: true,
          noEmit: true,
          checkJs: true,
          verbatimModuleSyntax: true,
          erasableSyntaxOnly: true,
        },
        ...{
          noUncheckedIndexedAccess: true,
          noPropertyAccessFromIndexSignature: true,
          noImplicitReturns: true,
        },
        ...{ exactOptionalPropertyTypes: true, noUnusedLocals: true, noUnusedParameters: true },
      },
    },
  });
  expect(runTool(root, "typescript-7/bin/tsc")).toBe("passed");
});
