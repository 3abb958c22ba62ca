const { Linter } = require("eslint");
const { FLAGS } = require("../../dist/bin/arguments/flags");
const plugin = require("../../dist/eslint-plugin");
const { withDefaults } = require("../../dist/project/defaults");
const toInline = require("../../dist/transforms/to-inline");
const { INLINE, WITH_HOOK, copies, scratch } = require("./scratch");

const manifest = (defaults, more) => JSON.stringify({ private: true, ...more, "inline-memo": defaults });
const from = (source) => INLINE.replace("use-inline-memo", source);

test("the command takes its defaults from package.json, and a flag wins", () => {
  const folder = scratch({
    "package.json": manifest({ importSource: "@/memo", dry: true, ignore: ["src/old"], fix: true }),
    ...copies(["src/a.jsx", "src/b.jsx", "src/old/c.jsx"]),
  });
  expect(folder.json("to-inline .", { cwd: "src" })).toMatchObject({
    dry: true,
    changed: ["a.jsx", "b.jsx"],
  });
  folder.run("to-inline src/a.jsx --dry=false");
  folder.run("to-inline src --dry=false --import-source ./own --ignore a.jsx");
  expect(["src/a.jsx", "src/b.jsx", "src/old/c.jsx"].map(folder.read)).toEqual(
    ["@/memo", "./own", "./own"].map(from),
  );
});

test("in a workspace, a file's package adds to the root's defaults", () => {
  const folder = scratch({
    "package.json": manifest({ importSource: "root", explicitKeys: true }, { workspaces: ["*"] }),
    "one/package.json": manifest({ importSource: "own" }),
    ...copies(["one/a.jsx", "two/a.jsx"]),
  });
  folder.run("to-inline one two");
  expect(["one/a.jsx", "two/a.jsx"].map(folder.read)).toEqual(
    ["own", "root"].map((source) => from(source).replace("Memo()", 'Memo("press")')),
  );
});

test("check needs the default formatter only to repair", () => {
  const folder = scratch({ "package.json": manifest({ formatter: true }), "a.jsx": INLINE });
  expect(["check .", "check . --fix"].map((args) => folder.run(args).status)).toEqual([0, 2]);
});

test("the jscodeshift modules read them", () => {
  const folder = scratch({ "package.json": manifest({ importSource: "@/memo" }) });
  const convert = (flags) => toInline({ path: folder.at("a.jsx"), source: WITH_HOOK }, {}, flags);
  expect([convert({}), convert({ "import-source": "./own" })]).toEqual(["@/memo", "./own"].map(from));
});

test("the plugin reads them, and ESLint's settings win", () => {
  const folder = scratch({ "package.json": manifest({ importSource: "@/memo", targets: "all" }) });
  const lint = (source, settings) =>
    new Linter({ cwd: folder.at(".") })
      .verify(
        from(source).replace("[save, id]", "[save]").replaceAll("useInlineMemo", "useKept"),
        [
          plugin.configs.recommended,
          { settings, languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
        ],
        folder.at("a.js"),
      )
      .filter(({ ruleId }) => ruleId === "inline-memo/missing-dependency").length;
  const own = { "inline-memo": { importSource: "./own" } };
  expect([lint("@/memo", {}), lint("./own", {}), lint("./own", own)]).toEqual([1, 0, 1]);
});

test.each([
  [{ target: "all" }, 'Unknown key "target". Did you mean targets?'],
  [{ "max-lines": 5 }, "Did you mean maxLines?"],
  [{ colour: true }, "The keys are "],
  [{ shared: "yes" }, '"shared" takes true or false, not "yes".'],
  [{ props: [1] }, '"props" takes a list of strings'],
  [{ targets: "some" }, 'not "some"'],
  [{ format: "xml" }, 'not "xml"'],
  [{ force: true }, "only as the flag --force"],
  [{ verify: "npm test" }, "only as the flag --verify"],
  [{ failAbove: 5 }, "only as the flag --fail-above"],
  [[], "is not an object"],
])("%j is an error that names the file", (defaults, message) => {
  const folder = scratch({ "package.json": manifest(defaults), "a.jsx": WITH_HOOK });
  const { status, stderr } = folder.run("to-inline .");
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).toContain("in package.json");
  expect(folder.read("a.jsx")).toBe(WITH_HOOK);
});

test.each([
  ["a trailing comma", '{ "inline-memo": { "ignore": ["a.jsx"], } }'],
  ["a conflict marker", '{\n<<<<<<< HEAD\n  "inline-memo": { "ignore": ["a.jsx"] }\n}'],
  ["single quotes", "{ 'inline-memo': { 'ignore': ['a.jsx'] } }"],
])("a package.json that has the key and %s stops the run", (_, text) => {
  const inRoot = scratch({ "package.json": text, "a.jsx": WITH_HOOK });
  const inMember = scratch({
    "package.json": manifest({}, { workspaces: ["*"] }),
    "one/package.json": text,
    ...copies(["one/a.jsx"]),
  });
  for (const [folder, file] of [
    [inRoot, "a.jsx"],
    [inMember, "one/a.jsx"],
  ]) {
    const { status, stdout, stderr } = folder.run("to-inline . --import-source ./own");
    expect([status, stdout + stderr]).toEqual([2, expect.stringContaining("package.json is not valid JSON")]);
    expect(folder.read(file)).toBe(WITH_HOOK);
  }
});

test("a broken package.json without the key hides no settings, so the run goes on", () => {
  const folder = scratch({ "package.json": '{ "name": "app", }', "a.jsx": WITH_HOOK });
  expect(folder.run("to-inline . --import-source ./own").status).toBe(0);
  expect(folder.read("a.jsx")).toBe(from("./own"));
});

test("every flag is a key, but for those that must be typed", () => {
  const isKey = (flag) => {
    const key = flag.replace(/-\w/g, (part) => part[1].toUpperCase());
    const folder = scratch({ "package.json": manifest({ [key]: null }) });
    try {
      withDefaults({}, [], folder.at("."));
    } catch ({ message }) {
      return message.includes(`"${key}" takes`);
    }
  };
  expect(Object.keys(FLAGS).filter((flag) => !isKey(flag))).toEqual([
    "fail-above",
    "verify",
    "remove",
    "force",
  ]);
});
