const { INLINE, PACKAGE, WITH_HOOK, copies, scratch } = require("./scratch");

const VENDORED = "vendor/use-inline-memo";
const FORMS = [
  { form: "package", file: `${VENDORED}/index.js`, steps: [expect.stringContaining("`npm install`")] },
  { form: "source", file: "src/useInlineMemo.js", steps: [] },
];

describe.each(FORMS)("the $form form", ({ form, file, steps }) => {
  function migrated() {
    const folder = scratch({ ...PACKAGE, ...copies(["src/a.jsx", "src/b.jsx"]) }).commit();
    folder.run(`migrate src --runtime ${form}`);
    return folder.commit();
  }

  test("stays while it is imported, and then goes without a trace", () => {
    const folder = migrated();
    expect(folder.run("setup --remove --force")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("imported in 2 files: src/a.jsx, src/b.jsx."),
    });
    expect(folder.json("from-inline src").nextSteps).toEqual([expect.stringContaining("setup --remove")]);
    folder.commit();

    const patch = folder.run("setup --remove --dry --format diff").stdout;
    expect(folder.git("status", "--short")).toBe("");
    const report = folder.json("setup --remove");
    expect(report).toMatchObject({ status: 0, nextSteps: steps });
    expect(report.setup).toContainEqual({ path: file, action: "delete" });
    expect(folder.git("diff", "--name-only", "HEAD~2", "--", ":!src/?.jsx")).toBe("");
    expect(folder.list(".")).toEqual([".git", "package.json", "src"]);
    expect(folder.run("setup --remove").stdout).toBe("There is no runtime to remove.\n");

    folder.write({ ".git/removal.patch": patch });
    folder.git("apply", "--reverse", ".git/removal.patch");
    expect(folder.git("status", "--short")).toBe("");
  });

  test("needs --force once it is edited", () => {
    const folder = migrated();
    folder.write({ [file]: `${folder.read(file)}patched();\n`, ...copies(["src/a.jsx", "src/b.jsx"]) });
    expect(folder.run("setup --remove")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`edited: ${file}. Pass --force`),
    });
    expect(folder.run("setup --remove --force").status).toBe(0);
    expect(folder.has(file)).toBe(false);
  });
});

test("sees imports in files that no command rewrites, and none in a comment", () => {
  const importers = {
    "a.d.ts": 'export type Memo = import("use-inline-memo");\n',
    "b.mdx": 'import useInlineMemo from "use-inline-memo";\n\n# Title\n',
    "c.test.js": 'jest.mock("use-inline-memo");\n',
  };
  const folder = scratch({ ...PACKAGE, ...importers, "d.js": '// import x from "use-inline-memo";\n' });
  folder.run("setup");
  expect(folder.run("setup --remove").stderr).toContain("3 files: a.d.ts, b.mdx, c.test.js.");
});

test("a broken package.json is an error that names it", () => {
  expect(scratch({ "package.json": "{" }).run("setup --remove")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("package.json is not valid JSON"),
  });
});

test("a file of the user's in the vendored folder counts as an edit, and other vendored code stays", () => {
  const folder = scratch({ ...PACKAGE, "vendor/other.js": "" });
  folder.run("setup");
  folder.write({ [`${VENDORED}/NOTES.md`]: "Ours.\n" });
  expect(folder.run("setup --remove").stderr).toContain(`edited: ${VENDORED}/NOTES.md`);
  folder.run("setup --remove --force");
  expect(folder.list("vendor")).toEqual(["other.js"]);
});

test("in a workspace, the vendored folder goes with the last member", () => {
  const folder = scratch({
    "package.json": '{ "private": true, "workspaces": ["*"] }\n',
    "pnpm-lock.yaml": "",
    ...copies(["a/package.json", "b/package.json"], PACKAGE["package.json"]),
    ...copies(["a/a.jsx", "b/a.jsx"]),
  });
  folder.run("migrate .");
  folder.write({ "a/a.jsx": WITH_HOOK });
  expect(folder.json("setup --remove", { cwd: "a" })).toMatchObject({
    setup: [{ path: "package.json", action: "update" }],
    nextSteps: [
      expect.stringContaining("`pnpm install` in ../"),
      expect.stringContaining("../b/package.json"),
    ],
  });
  expect(folder.read("b/a.jsx")).toBe(INLINE);
  expect(folder.run("setup --remove").stderr).toContain("1 file: b/a.jsx.");

  folder.write({ "b/a.jsx": WITH_HOOK });
  expect(folder.run("setup --remove").status).toBe(0);
  expect([folder.has("vendor"), folder.read("b/package.json")]).toEqual([false, PACKAGE["package.json"]]);
});

test.each([
  ['{"dependencies":{"a":"1", "use-inline-memo":"0.2.0"}}', '{"dependencies":{"a":"1"}}'],
  [
    '{\r\n\t"devDependencies": {\r\n\t\t"use-inline-memo": "*",\r\n\t\t"z": "1"\r\n\t},\r\n\t"peerDependencies": { "use-inline-memo": "*" }\r\n}',
    '{\r\n\t"devDependencies": {\r\n\t\t"z": "1"\r\n\t}\r\n}',
  ],
])("changes no other byte of %j", (before, after) => {
  const folder = scratch({ "package.json": before });
  folder.run("setup --remove");
  expect(folder.read("package.json")).toBe(after);
});
