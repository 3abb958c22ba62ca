const fs = require("node:fs");
const path = require("node:path");
const { findFormatter } = require("../../dist/bin/formatter/find-formatter");
const { INLINE, PACKAGE, WITH_HOOK, copies, scratch } = require("./scratch");
const { installed } = require("../support/packages");

function withTools(names, files) {
  const folder = scratch(files);
  for (const name of names) {
    const link = folder.at(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(installed(name), link);
  }
  return folder;
}

const withPrettier = (files) => withTools(["prettier"], files);

/** Synchronous, as version 2 is. */
const prettierThatGives = (text) => ({
  "node_modules/prettier/package.json": '{ "name": "prettier" }',
  "node_modules/prettier/index.js": `module.exports = {
    resolveConfig: async () => null,
    format: () => ${JSON.stringify(text)},
  };`,
});

test("changed files follow the project's config, .editorconfig and .prettierignore, in a dry run too", () => {
  const untouched = "const  useMemo  =  1\n";
  const folder = withPrettier({
    ".prettierrc": '{ "singleQuote": true }',
    ".editorconfig": "[*]\nindent_style = tab\n",
    ".prettierignore": "src/ignored.jsx\n",
    "src/untouched.js": untouched,
    ...copies(["src/a.jsx", "src/ignored.jsx"]),
  });
  const patch = folder.run("to-inline src --prettier --dry --format diff").stdout;
  expect(patch).toContain("+\tconst memo = useInlineMemo();");

  expect(folder.run("to-inline . --prettier", { cwd: "src" }).status).toBe(0);
  expect(folder.read("src/a.jsx")).toBe(INLINE.replaceAll('"', "'").replaceAll("  ", "\t"));
  expect(folder.read("src/ignored.jsx")).toBe(INLINE);
  expect(folder.read("src/untouched.js")).toBe(untouched);
});

test("without a Prettier in the project, nothing is written", () => {
  const folder = scratch({ ...PACKAGE, "a.jsx": WITH_HOOK });
  expect(folder.run("to-inline . --prettier")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Prettier"),
  });
  expect(folder.list(".")).toEqual(["a.jsx", "package.json"]);
  expect(folder.read("a.jsx")).toBe(WITH_HOOK);
});

test("what Prettier gives is parsed again", () => {
  const folder = scratch({ ...prettierThatGives("const = ;"), "a.jsx": WITH_HOOK });
  expect(folder.json("to-inline . --prettier").errors["a.jsx"]).toMatch(/Prettier failed.*Unexpected token/);
  expect(folder.read("a.jsx")).toBe(WITH_HOOK);
});

const TABBED = INLINE.replaceAll('"', "'").replaceAll("  ", "\t");
const WIDE = INLINE.replaceAll("  ", "    ");
const ODD_NAME = "src/[id]/(main)/{a} b.jsx";

const TOOLS = [
  {
    name: "Prettier",
    tool: "prettier",
    config: ".prettierrc",
    settings: {
      ".prettierrc": '{ "singleQuote": true, "useTabs": true }',
      ".prettierignore": "src/ignored.jsx\n",
      "src/wide/.prettierrc": '{ "tabWidth": 4 }',
    },
  },
  {
    name: "Biome",
    tool: "@biomejs/biome",
    config: "biome.json",
    settings: {
      "biome.json":
        '{ "extends": ["./settings/base.json"], "files": { "includes": ["**", "!src/ignored.jsx"] } }',
      "settings/base.json": '{ "javascript": { "formatter": { "quoteStyle": "single" } } }',
      "src/wide/biome.json": '{ "root": false, "formatter": { "indentStyle": "space", "indentWidth": 4 } }',
    },
  },
  {
    name: "oxfmt",
    tool: "oxfmt",
    config: ".oxfmtrc.json",
    settings: {
      ".oxfmtrc.json": '{ "singleQuote": true, "useTabs": true }',
      ".prettierignore": "src/ignored.jsx\n",
      "src/wide/.oxfmtrc.json": '{ "tabWidth": 4 }',
    },
  },
];

describe.each(TOOLS)("--formatter with $name", ({ name, tool, config, settings }) => {
  test("follows nested settings and ignore lists, and a dry run shows the same and writes nothing", () => {
    const sources = copies([ODD_NAME, "src/ignored.jsx", "src/wide/a.jsx"]);
    const folder = withTools([tool], { ...PACKAGE, ...settings, ...sources, ".gitignore": "node_modules\n" });
    const patch = folder.commit().run("to-inline src --formatter --no-setup --dry --format diff").stdout;
    expect(folder.git("status", "--short")).toBe("");
    expect(patch).toContain("+\tconst memo = useInlineMemo();");

    const { status, nextSteps } = folder.json("to-inline . --formatter --no-setup", { cwd: "src" });
    expect([status, nextSteps]).toEqual([0, [expect.stringContaining("`inline-memo-codemod check`")]]);
    expect(Object.keys(sources).map(folder.read)).toEqual([TABBED, INLINE, WIDE]);
  });

  test("a broken config is each file's error", () => {
    const folder = withTools([tool], { ...PACKAGE, [config]: "{ ]", ...copies(["a.jsx", "b.jsx"]) });
    const error = expect.stringContaining(`Formatting with ${name} failed: `);
    expect(folder.json("to-inline . --formatter").errors).toEqual({ "a.jsx": error, "b.jsx": error });
    expect(folder.read("a.jsx")).toBe(WITH_HOOK);
  });
});

test("a file that the formatter cannot read does not hold up the others", () => {
  const flow = `${WITH_HOOK}type Id = {| id: ?string |};\n`;
  const folder = withTools(["@biomejs/biome"], { "biome.json": "{}", "a.jsx": WITH_HOOK, "flow.js": flow });
  const { changed, errors } = folder.json("to-inline . --formatter");
  expect([changed, Object.keys(errors)]).toEqual([["a.jsx"], ["flow.js"]]);
  expect(folder.read("flow.js")).toBe(flow);
});

describe("a Prettier config that is code", () => {
  const noisy = () =>
    withPrettier({
      ...PACKAGE,
      "a.jsx": WITH_HOOK,
      "prettier.config.cjs": `fs = require("fs");
        fs.writeFileSync(__dirname + "/ran", "");
        console.log("Loading");
        fs.writeSync(1, "Loaded");
        module.exports = { useTabs: true };`,
    });

  test("is not run by a dry run, which says how its patch differs", () => {
    const folder = noisy();
    expect(folder.run("migrate a.jsx --dry --format markdown").status).toBe(0);
    expect(folder.run("migrate a.jsx --dry --format diff").stderr).toContain("has the runtime unformatted");
    expect(folder.has("ran")).toBe(false);
  });

  test("prints to stderr", () => {
    const { stderr, changed } = noisy().json("migrate a.jsx --formatter");
    expect([stderr, changed]).toEqual([expect.stringContaining("Loading\nLoaded"), ["a.jsx"]]);
  });

  test("may end its process", () => {
    const folder = withPrettier({ "a.jsx": WITH_HOOK, "prettier.config.cjs": "process.exit(3);" });
    expect(folder.json("migrate a.jsx --formatter").errors["a.jsx"]).toContain("exit code 3");
  });
});

test("Biome finds its plugins", () => {
  const folder = withTools(["@biomejs/biome"], {
    "biome.json": '{ "plugins": ["./near.grit", "./lint/far.grit"] }',
    ...copies(
      ["near.grit", "lint/far.grit"],
      '`eval($a)` where { register_diagnostic(span=$a, message="No.") }',
    ),
    "a.jsx": WITH_HOOK,
  });
  expect(folder.json("to-inline . --formatter").errors).toEqual({});
  expect(folder.read("a.jsx")).toBe(INLINE.replaceAll("  ", "\t"));
});

test("Ctrl-C leaves no copy of the sources", () => {
  const temporary = scratch();
  const folder = scratch({
    ".oxfmtrc.json": "{}",
    "node_modules/oxfmt/package.json": '{ "bin": "run.js" }',
    "node_modules/oxfmt/run.js": 'process.kill(process.ppid, "SIGINT"); setTimeout(() => {}, 60_000);',
    "a.jsx": WITH_HOOK,
  });
  const env = { TMPDIR: temporary.at("."), NODE_DISABLE_COMPILE_CACHE: "1" };
  expect(folder.run("to-inline . --formatter", { env }).signal).toBe("SIGINT");
  expect([temporary.list("."), folder.read("a.jsx")]).toEqual([[], WITH_HOOK]);
});

test.each(TOOLS)("in a nested worktree, $name ignores the outer .prettierignore", ({ tool, settings }) => {
  const folder = withTools([tool], {
    ...settings,
    ".gitignore": "node_modules\ntrees\n",
    ".prettierignore": "trees\n",
    "a.jsx": WITH_HOOK,
  });
  folder.commit().git("worktree", "add", "trees/one");
  folder.run("to-inline a.jsx --formatter", { cwd: "trees/one" });
  expect(folder.read("trees/one/a.jsx")).toBe(TABBED);
});

test("the next steps name the flag", () => {
  const folder = withTools(["oxfmt"], { ".oxfmtrc.json": "{}", "a.jsx": WITH_HOOK });
  for (const flags of [" --dry", ""]) {
    expect(folder.json(`to-inline .${flags}`).nextSteps.at(-1)).toMatch(
      /--formatter.*oxfmt|oxfmt.*--formatter/,
    );
  }
});

test("a Prettier that only another package brought along is not the project's formatter", () => {
  const folder = withPrettier({ ...PACKAGE, "a.jsx": WITH_HOOK });
  const { status, stderr } = folder.run("to-inline . --formatter");
  expect([status, stderr]).toEqual([2, expect.stringContaining("Prettier, Biome or oxfmt")]);
});

test.each([
  ["a declared one", { "package.json": '{ "devDependencies": { "oxfmt": "*" } }' }, "oxfmt"],
  ["the nearest config", { "biome.json": "{}", "src/.prettierrc": "{}" }, "Prettier"],
  [
    "not a Biome that only lints",
    { "biome.json": '{ "formatter": { "enabled": false } }', ".prettierrc": "{}" },
    "Prettier",
  ],
  [
    "the one that the scripts run",
    { "biome.json": "{}", "package.json": '{ "prettier": {}, "scripts": { "format": "prettier -w ." } }' },
    "Prettier",
  ],
])("of several formatters, it takes %s", (_, files, name) => {
  const folder = withTools(["prettier", "@biomejs/biome", "oxfmt"], files);
  expect(findFormatter(folder.at("src")).formatter.name).toBe(name);
});
