const fs = require("node:fs");
const path = require("node:path");
const { INLINE, PACKAGE, ROOT, WITH_HOOK, copies, scratch } = require("./scratch");

function withPrettier(files) {
  const folder = scratch(files);
  fs.mkdirSync(folder.at("node_modules"));
  fs.symlinkSync(path.join(ROOT, "node_modules/prettier"), folder.at("node_modules/prettier"));
  return folder;
}

/** Synchronous, as version 2 is. */
const prettierThatGives = (text) => ({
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

test("a broken config is the file's error", () => {
  const folder = withPrettier({ ".prettierrc.json": "{", "a.jsx": WITH_HOOK });
  expect(folder.json("to-inline . --prettier").errors["a.jsx"]).toContain("Prettier failed");
  expect(folder.read("a.jsx")).toBe(WITH_HOOK);
});

test("what Prettier gives is parsed again", () => {
  const folder = scratch({ ...prettierThatGives("const = ;"), "a.jsx": WITH_HOOK });
  expect(folder.json("to-inline . --prettier").errors["a.jsx"]).toMatch(/Prettier failed.*Unexpected token/);
  expect(folder.read("a.jsx")).toBe(WITH_HOOK);
});
