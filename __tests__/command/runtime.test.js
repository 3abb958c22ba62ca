const fs = require("node:fs");
const { NO_PACKAGE_NOTICE, STALE_RUNTIME_NOTICE } = require("../../dist/bin/setup/notices");
const { INLINE, PACKAGE, PUBLISHED_PACKAGE, WITH_HOOK, copies, scratch } = require("./scratch");

const VENDORED = "vendor/use-inline-memo";
const dependencyIn = (folder, manifest = "package.json") =>
  JSON.parse(folder.read(manifest)).dependencies?.["use-inline-memo"];

describe("a package without the library", () => {
  test("gets the runtime as part of the change, and the dry run's patch is the real run", () => {
    const files = { ...PACKAGE, "src/a.jsx": WITH_HOOK };
    const patched = scratch(files).commit();
    const patch = patched.run("to-inline src --dry --format diff").stdout;
    expect(patched.git("status", "--porcelain")).toBe("");
    patched.write({ ".git/patch": patch });
    patched.git("apply", ".git/patch");

    const real = scratch(files).commit();
    expect(real.json("to-inline src").nextSteps.join()).toContain("npm install");
    expect(dependencyIn(real)).toBe(`file:${VENDORED}`);
    const treeOf = (folder) => folder.commit().git("rev-parse", "HEAD^{tree}");
    expect(treeOf(patched)).toBe(treeOf(real));
  });

  test("keeps uncommitted changes in package.json, which do not block the set-up", () => {
    const folder = scratch({ ...PACKAGE, "a.jsx": WITH_HOOK }).commit();
    folder.write({ "package.json": '{ "devDependencies": { "inline-memo-codemod": "*" } }\n' });
    expect(folder.run("to-inline a.jsx").status).toBe(0);
    expect(folder.read("package.json")).toMatch(
      /inline-memo-codemod[^]*file:vendor|file:vendor[^]*inline-memo-codemod/,
    );
  });

  test.each([
    ["--no-setup", /--no-setup/],
    ["--import-source @/memo", /^$/],
  ])("is only converted with %s", (flags, notice) => {
    const folder = scratch({ ...PACKAGE, "a.jsx": WITH_HOOK });
    expect(folder.json(`to-inline . ${flags}`)).toMatchObject({
      changed: ["a.jsx"],
      stderr: expect.stringMatching(notice),
    });
    expect(folder.list(".")).toEqual(["a.jsx", "package.json"]);
    expect(dependencyIn(folder)).toBeUndefined();
  });

  test("is not set up when no file can be written", () => {
    const folder = scratch({ ...PACKAGE, "a.jsx": WITH_HOOK });
    fs.chmodSync(folder.at("a.jsx"), 0o444);
    expect(folder.run("to-inline .").status).toBe(2);
    expect(folder.has("vendor")).toBe(false);
  });

  test("is not converted when its set-up is refused, while another package is", () => {
    const folder = scratch({
      ...copies(["one/package.json", "two/package.json"], PACKAGE["package.json"]),
      ...copies(["one/a.jsx", "two/a.jsx"]),
      [`one/${VENDORED}/index.js`]: "// Someone's own.\n",
    });
    expect(folder.json("to-inline .")).toMatchObject({
      status: 2,
      changed: ["two/a.jsx"],
      errors: { "one/a.jsx": expect.stringContaining("--force") },
    });
    expect(folder.read("one/a.jsx")).toBe(WITH_HOOK);
    expect(folder.read(`one/${VENDORED}/index.js`)).toBe("// Someone's own.\n");
  });

  test("in a workspace shares one vendored copy", () => {
    const folder = scratch({
      "package.json": '{ "workspaces": ["packages/*"] }\n',
      ...copies(
        ["a", "b", "c"].map((name) => `packages/${name}/package.json`),
        PACKAGE["package.json"],
      ),
      ...copies(["packages/a/x.jsx", "packages/b/x.jsx"]),
    });
    expect(folder.run("to-inline packages").status).toBe(0);
    expect(folder.has(`${VENDORED}/package.json`)).toBe(true);
    expect(["a", "b", "c"].map((name) => dependencyIn(folder, `packages/${name}/package.json`))).toEqual([
      `file:../../${VENDORED}`,
      `file:../../${VENDORED}`,
      undefined,
    ]);
  });
});

test("without a package.json, files are converted and the defect is explained", () => {
  const result = scratch({ "a.jsx": WITH_HOOK }).json("to-inline .");
  expect(result).toMatchObject({ status: 0, changed: ["a.jsx"], stderr: `${NO_PACKAGE_NOTICE}\n` });
});

test("the published runtime gets one notice, for skips and for changes alike", () => {
  const folder = scratch({ ...PUBLISHED_PACKAGE, ...copies(["a.jsx", "b.jsx"]) });
  const stderr = `${STALE_RUNTIME_NOTICE}\n`;
  expect(folder.json("to-inline .")).toMatchObject({
    status: 0,
    summary: { skipped: 2, changed: 0 },
    stderr,
  });
  expect(folder.json("to-inline . --allow stale-runtime")).toMatchObject({ summary: { changed: 2 }, stderr });
  expect(folder.has("vendor")).toBe(false);
});

test("check explains its stale-runtime findings once", () => {
  const result = scratch({ ...PUBLISHED_PACKAGE, ...copies(["a.jsx", "b.jsx"], INLINE) }).run("check .");
  expect(result).toMatchObject({ status: 1, stderr: `${STALE_RUNTIME_NOTICE}\n` });
});

describe("setup", () => {
  test.each(["text", "json", "diff", "markdown", "github"])("--dry lists its files as %s", (format) => {
    const folder = scratch(PACKAGE);
    const result = folder.run(`setup --dry --format ${format}`);
    expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining(`${VENDORED}/package.json`) });
    expect(folder.list(".")).toEqual(["package.json"]);
  });

  test("replaces the published runtime, from a subfolder too, and then has nothing to do", () => {
    const folder = scratch({ ...PUBLISHED_PACKAGE, "src/a.jsx": WITH_HOOK });
    expect(folder.run("setup --fail-on-change", { cwd: "src" }).status).toBe(1);
    expect(folder.run("setup --fail-on-change").status).toBe(0);
    expect(folder.json("to-inline .")).toMatchObject({
      changed: ["src/a.jsx"],
      summary: { files: 1 },
      stderr: "",
    });
  });

  test("overwrites an edited copy only with --force", () => {
    const folder = scratch({ ...PACKAGE, [`${VENDORED}/index.js`]: "// Edited.\n" });
    expect(folder.run("setup")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
    expect(dependencyIn(folder)).toBeUndefined();
    expect(folder.run("setup --force").status).toBe(0);
    expect(folder.read(`${VENDORED}/index.js`)).not.toContain("Edited");
  });

  test("needs a package.json", () => {
    expect(scratch().run("setup")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no package.json"),
    });
  });
});

describe("from-inline", () => {
  const REMOVAL = "npm uninstall use-inline-memo";

  test("advises removal only once no file of the package imports the library", () => {
    const folder = scratch({ ...PACKAGE, ...copies(["one/a.jsx", "two/a.jsx"], INLINE) });
    folder.run("setup");
    const part = folder.json("from-inline one");
    expect(part.summary.stillImporting).toBe(0);
    expect(part.nextSteps).toEqual([expect.stringMatching(/^Keep .*two\/a\.jsx/)]);
    const rest = folder.json("from-inline two");
    expect(rest.nextSteps).toEqual([expect.stringContaining(REMOVAL), expect.stringContaining(VENDORED)]);
  });

  test("counts a file with an error as still importing", () => {
    const folder = scratch({ ...PUBLISHED_PACKAGE, "a.jsx": INLINE, "b.jsx": `${INLINE}}` });
    expect(folder.json("from-inline .")).toMatchObject({
      status: 2,
      changed: ["a.jsx"],
      summary: { stillImporting: 1 },
      nextSteps: [],
    });
  });
});
