const fs = require("node:fs");
const path = require("node:path");
const { NO_PACKAGE_NOTICE, STALE_RUNTIME_NOTICE } = require("../../dist/bin/pipeline/provide-runtime");
const { readStamp } = require("../../dist/project/runtime/source-text");
const { createModule } = require("../../dist/transforms/jscodeshift/create-module");
const { toInline } = require("../../dist/transforms/to-inline/descriptor");
const { INLINE, PACKAGE, PUBLISHED_PACKAGE, ROOT, WITH_HOOK, copies, scratch } = require("./scratch");
const { installed } = require("../support/packages");

const VENDORED = "vendor/use-inline-memo";
const REMOVAL = expect.stringMatching(/^Run `inline-memo-codemod setup --remove`/);
const dependencyIn = (folder, manifest = "package.json") =>
  JSON.parse(folder.read(manifest)).dependencies?.["use-inline-memo"];
const PRETTIER = installed(".bin/prettier");

function withPrettier(folder) {
  folder.write({
    ".prettierrc": '{ "useTabs": true, "semi": false, "singleQuote": true }\n',
    "node_modules/.keep": "",
  });
  fs.symlinkSync(installed("prettier"), folder.at("node_modules/prettier"), "junction");
  return folder;
}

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
  test("advises removal only once no file of the package imports the library", () => {
    const folder = scratch({ ...PACKAGE, ...copies(["one/a.jsx", "two/a.jsx"], INLINE) });
    folder.run("setup");
    const part = folder.json("from-inline one");
    expect(part.summary.stillImporting).toBe(0);
    expect(part.nextSteps).toEqual([expect.stringMatching(/^Keep .*two\/a\.jsx/)]);
    const rest = folder.json("from-inline two");
    expect(rest.nextSteps).toEqual([REMOVAL]);
  });

  test("sees a file that git tracks and ignores", () => {
    const folder = scratch({
      ...PUBLISHED_PACKAGE,
      ...copies(["a.jsx", "generated/b.jsx"], INLINE),
    }).commit();
    folder.write({ ".gitignore": "generated\n" });
    expect(folder.json("from-inline .")).toMatchObject({
      summary: { stillImporting: 1 },
      nextSteps: [expect.stringMatching(/^Keep .*generated\/b\.jsx/)],
    });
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

describe("the last release's copy", () => {
  const RELEASED = path.join(ROOT, "__testfixtures__/runtime/0.2.1");
  const releasedAt = (folder) =>
    Object.fromEntries(
      fs
        .readdirSync(RELEASED)
        .map((name) => [`${folder}/${name}`, fs.readFileSync(path.join(RELEASED, name))]),
    );
  const files = {
    "package.json": `{ "dependencies": { "use-inline-memo": "file:${VENDORED}" } }\n`,
    "a.jsx": INLINE,
    ...releasedAt(VENDORED),
  };

  test("is reported until setup has updated it and it is installed", () => {
    const folder = scratch({ ...files, ...releasedAt("node_modules/use-inline-memo") });
    expect(folder.json("check .")).toMatchObject({
      status: 0,
      nextSteps: [expect.stringContaining("`inline-memo-codemod setup`")],
    });
    expect(folder.run("setup").status).toBe(0);
    expect(folder.bytes(`${VENDORED}/index.js`)).toEqual(
      fs.readFileSync(path.join(ROOT, "runtime/index.js")),
    );
    expect(folder.json("check .").nextSteps).toEqual([
      expect.stringMatching(/^node_modules .*`npm install`/),
    ]);
  });

  test("is updated after formatting too, and then passes the project's format check", () => {
    const folder = withPrettier(scratch(files));
    folder.spawn(PRETTIER, ["--write", "."]);
    expect(folder.read(`${VENDORED}/index.js`)).toContain("\n\treturn owner.proxy\n");
    expect(folder.run("setup").status).toBe(0);
    expect(folder.read(`${VENDORED}/index.js`)).toContain("useInsertionEffect");
    expect(folder.spawn(PRETTIER, ["--check", "."]).status).toBe(0);
    expect(folder.json("setup").setup).toEqual([]);
  });
});

describe("the source form", () => {
  const SOURCE = "src/useInlineMemo.js";
  const LIBRARY_PACKAGE = { "package.json": '{ "name": "ui", "main": "src/a.jsx" }\n' };

  test("is chosen with a reason, changes no manifest, and can go after the way back", () => {
    const folder = scratch({ ...LIBRARY_PACKAGE, "src/a.jsx": WITH_HOOK });
    expect(folder.json("migrate src")).toMatchObject({
      stderr: expect.stringMatching(/^Using --runtime source .* can be published.*\n$/),
      setup: [{ path: SOURCE, action: "create" }],
    });
    expect(folder.read("src/a.jsx")).toBe(INLINE.replace("use-inline-memo", "./useInlineMemo"));
    expect(folder.read("package.json")).toBe(LIBRARY_PACKAGE["package.json"]);
    expect(folder.json("from-inline src")).toMatchObject({
      changed: ["src/a.jsx"],
      summary: { stillImporting: 0 },
      nextSteps: [REMOVAL],
    });
  });

  test("is known through re-exports, under any name", () => {
    const renamed = INLINE.replace(/import .*/, 'import { useKept } from "./barrel";')
      .replace("useInlineMemo", "useKept")
      .replaceAll("memo", "kept");
    const folder = scratch({
      ...LIBRARY_PACKAGE,
      "src/hooks.js": 'export { default as useKept } from "./useInlineMemo";\n',
      "src/barrel.js": 'export * from "./hooks";\n',
      "src/a.jsx": renamed.replace("[save, id]", "[save]"),
    });
    folder.run("setup");
    expect(folder.json("check src")).toMatchObject({ status: 1, summary: { findings: 1 } });
    expect(folder.json("from-inline src/hooks.js --dry").nextSteps).toEqual([
      expect.stringMatching(/^Keep .*src\/a\.jsx/),
    ]);
    expect(folder.json("from-inline src")).toMatchObject({
      changed: ["src/a.jsx"],
      nextSteps: [expect.stringContaining("re-export of the hook from src/hooks.js"), REMOVAL],
    });
  });

  test("is updated where it was moved to, unless it was edited; formatting is no edit", () => {
    const folder = withPrettier(scratch({ ...PACKAGE, "src/a.jsx": WITH_HOOK }));
    folder.run("setup --runtime source");
    expect(folder.spawn(PRETTIER, ["--check", SOURCE]).status).toBe(0);
    folder.spawn(PRETTIER, ["--write", "--no-config", "--print-width=40", "--arrow-parens=avoid", SOURCE]);
    expect(folder.json("setup")).toMatchObject({ status: 0, setup: [] });

    const moved = "src/lib/useInlineMemo.js";
    const edited = folder.read(SOURCE).replace("renders += 1", "renders += 3");
    fs.rmSync(folder.at(SOURCE));
    folder.write({ [moved]: edited });
    expect(folder.run("setup")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`edited: ${moved}`),
    });
    const olderStamp = `0.0.1, checksum ${readStamp(edited).fingerprint}`;
    folder.write({ [moved]: edited.replace(/[\d.]+, checksum \w+/, olderStamp) });
    expect(folder.json("migrate src").nextSteps.join()).toContain(`${moved} holds an older runtime`);
    expect(folder.json("setup").setup).toEqual([{ path: moved, action: "update" }]);
    expect(folder.read(moved)).toContain("renders += 1");
  });

  test("is written by setup at the root of a workspace, for the members that await it", () => {
    const folder = scratch({
      "package.json": '{ "private": true, "workspaces": ["*"] }\n',
      ...copies(["a/package.json", "b/package.json"], LIBRARY_PACKAGE["package.json"]),
      ...copies(["a/src/a.jsx", "b/src/a.jsx"]),
    });
    expect(folder.run("migrate a --no-setup").stderr).toContain(`a/${SOURCE}, which does not exist`);
    expect(folder.json("setup").setup).toEqual([{ path: `a/${SOURCE}`, action: "create" }]);
    folder.write({ "b/src/a.jsx": INLINE });
    folder.run("setup");
    expect([dependencyIn(folder, "a/package.json"), dependencyIn(folder, "b/package.json")]).toEqual([
      undefined,
      `file:../${VENDORED}`,
    ]);
  });

  test("is imported by the jscodeshift modules only once it exists", () => {
    const folder = scratch({ ...LIBRARY_PACKAGE, "src/a.jsx": WITH_HOOK });
    const convert = (flags = {}) =>
      createModule(toInline)({ path: folder.at("src/a.jsx"), source: WITH_HOOK }, {}, flags);
    expect(convert()).toBe(INLINE);
    expect(() => convert({ runtime: "source" })).toThrow("setup --runtime source");
    folder.run("setup");
    expect(convert()).toContain('from "./useInlineMemo"');
  });
});

test("a package that has the library keeps it, and is told what its Dockerfile and manifest need", () => {
  const folder = scratch({
    "package.json": '{ "name": "ui", "main": "a.jsx", "dependencies": { "use-inline-memo": "0.2.0" } }\n',
    Dockerfile: "FROM node\nCOPY package.json .\nRUN npm install\n",
    "a.jsx": WITH_HOOK,
  });
  const needs = expect.arrayContaining([
    expect.stringContaining(`COPY ${VENDORED}`),
    expect.stringContaining('"devDependencies"'),
  ]);
  expect(folder.json("setup").nextSteps).toEqual(needs);
  expect(folder.json("migrate .").nextSteps).toEqual(needs);
  expect(folder.read("a.jsx")).toBe(INLINE);
});
