const path = require("node:path");
const { findPackageDirectory } = require("../../dist/project/packages/package-directory");
const { Runtimes } = require("../../dist/project/runtime/runtimes");
const { dependingOn, publishedAt, scratchProject, shippedAt } = require("./scratch-project");

const INSTALLED = "node_modules/use-inline-memo";
const VENDOR = "vendor/use-inline-memo";
const vendoredAt = (folder) => ({ ...shippedAt(folder), [`${folder}/checksums.json`]: {} });
const changedAt = (folder, file, change) => {
  const files = publishedAt(folder);
  return { ...files, [`${folder}/${file}`]: change(files[`${folder}/${file}`]) };
};
const patchedAt = (folder) => changedAt(folder, "dist/index.js", (code) => `${code}\nmended();`);
const patchOf = (file) => `--- a/${file}\n+++ b/${file}\n@@ -1 +1 @@\n-old\n+new\n`;
const CODE_PATCH = patchOf("dist/index.js");
const declaring = (spec, fields) => ({ "package.json": dependingOn(spec, fields) });
const REGISTRY = declaring("^0.2.0");
const SET_UP = { ...declaring(`file:${VENDOR}`), ...vendoredAt(VENDOR) };
const PATCH_PACKAGE = declaring("0.2.0", { scripts: { postinstall: "patch-package" } });
const PATCH_FILE = "patches/use-inline-memo+0.2.0.patch";
const PNPM_PATCH = { patchedDependencies: { "use-inline-memo@0.2.0": "fix.patch" } };

function expectKinds(file, casesByKind) {
  for (const [kind, cases] of Object.entries(casesByKind)) {
    test.each(Object.entries(cases))(`${kind}: %s`, (_name, files) => {
      expect(new Runtimes().statusOf(path.join(scratchProject(files), file)).kind).toBe(kind);
    });
  }
}

describe("a single package", () => {
  expectKinds("src/App.js", {
    "no-package": { "no package.json": {} },
    absent: {
      "no dependency": { "package.json": {} },
      "the library under an alias": {
        "package.json": { dependencies: { old: "npm:use-inline-memo@0.2.0" } },
      },
      "a vendored folder that was lost": declaring(`file:${VENDOR}`),
    },
    published: {
      declared: REGISTRY,
      "declared for development": { "package.json": { devDependencies: { "use-inline-memo": "*" } } },
      "declared as a peer": { "package.json": { peerDependencies: { "use-inline-memo": "*" } } },
      "declared after a BOM": { "package.json": `\uFEFF${JSON.stringify(dependingOn("*"))}` },
      "declared above a type marker": { ...REGISTRY, "src/package.json": { type: "module" } },
      "declared above a component's package.json": { ...REGISTRY, "src/package.json": { name: "App" } },
      "installed, not declared": { "package.json": {}, ...publishedAt(INSTALLED) },
      "installed, with no package.json": publishedAt(INSTALLED),
      "installed without code": { "package.json": {}, [`${INSTALLED}/package.json`]: { version: "0.2.0" } },
      "installed with other line ends": {
        ...REGISTRY,
        ...changedAt(INSTALLED, "dist/index.js", (code) => code.replaceAll("\n", "\r\n")),
      },
      "installed with a change to the forwarding entry": {
        ...REGISTRY,
        ...changedAt(INSTALLED, "index.js", (code) => `${code}\nmodule.exports.__esModule = true;`),
      },
      "set up, but the old copy is still installed": { ...SET_UP, ...publishedAt(INSTALLED) },
      "set up, but overridden": {
        ...SET_UP,
        ...declaring(`file:${VENDOR}`, { resolutions: { "**/use-inline-memo": "0.2.0" } }),
      },
      "an override that would undo set-up": { "package.json": { overrides: { "use-inline-memo": "0.2.0" } } },
      "declared again over a vendored install": { ...REGISTRY, ...vendoredAt(INSTALLED) },
      "a local copy of the published code": { ...declaring("file:lib"), ...publishedAt("lib") },
      "a link to nothing": declaring("link:../nowhere"),
      "an alias that is not installed": declaring("npm:some-fork@1"),
      "a tarball that is not installed": { ...declaring("file:fork.tgz"), "fork.tgz": "" },
      "a patch that nothing applies": { ...REGISTRY, [PATCH_FILE]: CODE_PATCH },
      "a patch to the types": { ...PATCH_PACKAGE, [PATCH_FILE]: patchOf("dist/index.d.ts") },
      "a patch not yet applied": { ...PATCH_PACKAGE, [PATCH_FILE]: CODE_PATCH, ...publishedAt(INSTALLED) },
      "a pnpm patch that is missing": declaring("0.2.0", { pnpm: PNPM_PATCH }),
    },
    corrected: {
      "set up, not yet installed": SET_UP,
      "set up and installed": { ...SET_UP, ...vendoredAt(INSTALLED) },
      "set up, with an override that follows it": {
        ...SET_UP,
        ...declaring(`file:${VENDOR}`, { overrides: { "use-inline-memo": "$use-inline-memo" } }),
      },
      "installed with other code": { ...REGISTRY, ...patchedAt(INSTALLED) },
      "an installed alias": { ...declaring("npm:some-fork@1"), ...shippedAt(INSTALLED) },
      "a link to other code": { ...declaring("link:./lib"), ...patchedAt("lib") },
      "overridden with other code": {
        ...declaring("0.2.0", { pnpm: { overrides: { "use-inline-memo@0": "file:lib" } } }),
        ...shippedAt("lib"),
      },
      "patch-package": { ...PATCH_PACKAGE, [PATCH_FILE]: CODE_PATCH },
      "a pnpm patch": { ...declaring("0.2.0", { pnpm: PNPM_PATCH }), "fix.patch": CODE_PATCH },
      "a patch in pnpm-workspace.yaml": {
        ...REGISTRY,
        "pnpm-workspace.yaml": "patchedDependencies:\n  use-inline-memo: fix.patch\n",
        "fix.patch": CODE_PATCH,
      },
      "a Yarn patch": {
        ...declaring("patch:use-inline-memo@npm%3A0.2.0#~/.yarn/patches/fix.patch"),
        ".yarn/patches/fix.patch": CODE_PATCH,
      },
    },
  });
});

describe("a workspace member", () => {
  const workspace = (member, root) => ({
    "package.json": { workspaces: ["packages/*"], ...root },
    "packages/app/package.json": { name: "app", ...member },
  });

  expectKinds("packages/app/src/App.js", {
    absent: {
      "only a sibling declares it": { ...workspace(), "packages/old/package.json": dependingOn("0.2.0") },
      "a sibling's vendored copy is hoisted": { ...workspace(), ...vendoredAt(INSTALLED) },
      "only the root is set up": { ...workspace({}, dependingOn(`file:${VENDOR}`)), ...vendoredAt(VENDOR) },
    },
    published: {
      "the root declares it": workspace({}, dependingOn("0.2.0")),
      hoisted: { ...workspace(), ...publishedAt(INSTALLED) },
      "the root's package.json is broken": { ...workspace(), "package.json": "{" },
    },
    corrected: {
      "its own install shadows the hoisted one": {
        ...workspace(dependingOn(`file:../../${VENDOR}`)),
        ...vendoredAt(VENDOR),
        ...vendoredAt(`packages/app/${INSTALLED}`),
        ...publishedAt(INSTALLED),
      },
      "an installed workspace package": {
        ...workspace(dependingOn("workspace:*")),
        ...vendoredAt(INSTALLED),
      },
    },
  });

  test("is a package even with no dependencies", () => {
    const app = path.join(scratchProject(workspace()), "packages/app");
    expect(findPackageDirectory(path.join(app, "src"))).toBe(app);
  });
});

test("a patched copy above a package does not vouch for what the package will install", () => {
  const root = scratchProject({ ...patchedAt(INSTALLED), "app/package.json": dependingOn("0.2.0") });
  expect(new Runtimes().statusOf(path.join(root, "app/App.js")).kind).toBe("published");
});

test("a package.json above the repository is not the project's", () => {
  const root = scratchProject({ ...REGISTRY, "repository/.git/HEAD": "" });
  expect(findPackageDirectory(path.join(root, "repository/src"))).toBeUndefined();
});

test.each(["{ broken", "null", ""])("a package.json of %p counts as published, and is named", (text) => {
  const root = scratchProject({ "package.json": text });
  expect(new Runtimes().statusOf(path.join(root, "App.js"))).toEqual({
    kind: "published",
    packageDirectory: root,
    problem: expect.stringContaining(path.join(root, "package.json")),
  });
});
