const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { planSetup } = require("../../dist/bin/setup/plan-setup");
const { runtimeStatusIn } = require("../../dist/project/runtime-status");
const { dependingOn, scratchProject, shippedAt, writeFile } = require("./scratch-project");

const VENDOR = "vendor/use-inline-memo";
const APP = { "package.json": { name: "app", dependencies: { react: "19" } } };

afterEach(() => jest.restoreAllMocks());

/** A scratch project that is also the working directory, with paths relative to it. */
function open(files) {
  const root = scratchProject(files);
  jest.spyOn(process, "cwd").mockReturnValue(root);
  const at = (name) => path.join(root, name);
  const plan = (packages = ["."], force = false) => planSetup(packages.map(at), { force });
  const read = (name) => fs.readFileSync(at(name), "utf8");
  return {
    at,
    plan,
    read,
    specIn: (folder) => JSON.parse(read(`${folder}/package.json`)).dependencies?.["use-inline-memo"],
    setUp(...args) {
      const { writes } = plan(...args);
      writes.forEach((write) => writeFile(write.path, write.after));
      return writes.map((write) => path.relative(root, write.path).replaceAll(path.sep, "/"));
    },
  };
}

describe("a single package", () => {
  test("gets every shipped file as it is, and the dependency", () => {
    const project = open(APP);
    project.setUp();
    for (const [name, text] of Object.entries(shippedAt(VENDOR))) expect(project.read(name)).toBe(text);
    expect(project.specIn(".")).toBe(`file:${VENDOR}`);
    expect(runtimeStatusIn(project.at(".")).kind).toBe("corrected");
  });

  test("planning writes nothing", () => {
    const project = open(APP);
    const manifest = project.plan().writes.at(-1);
    expect(manifest.before.toString()).toBe(project.read("package.json"));
    expect(fs.existsSync(project.at("vendor"))).toBe(false);
  });

  test("a second run has only the install left, and then nothing", () => {
    const project = open(APP);
    project.setUp();
    expect(project.plan()).toEqual({ writes: [], nextSteps: [expect.stringContaining("`npm install`")] });
    fs.cpSync(project.at(VENDOR), project.at("node_modules/use-inline-memo"), { recursive: true });
    expect(project.plan()).toEqual({ writes: [], nextSteps: [] });
  });

  test.each([
    [{}, /package\.json does not exist/],
    [{ "package.json": "{ broken" }, /package\.json is not valid JSON: /],
    [{ "package.json": { dependencies: [] } }, /"dependencies" in package\.json is not an object/],
    [{ ...APP, "pnpm-workspace.yaml": "a: [" }, /pnpm-workspace\.yaml is not valid YAML: /],
    [{ ...APP, vendor: "" }, /vendor is a file/],
  ])("refuses %j", (files, message) => {
    const project = open(files);
    expect(() => project.plan()).toThrow(message);
  });
});

describe("an existing vendored copy", () => {
  const ENTRY = `${VENDOR}/index.js`;
  let project;
  beforeEach(() => {
    project = open(APP);
    project.setUp();
  });

  test("is overwritten only by force once edited", () => {
    writeFile(project.at(ENTRY), "edited");
    expect(() => project.plan()).toThrow(`edited: ${ENTRY}. Pass --force`);
    expect(project.setUp(["."], true)).toEqual([ENTRY]);
  });

  test("is updated when an older release wrote it", () => {
    const checksums = `${VENDOR}/checksums.json`;
    const older = createHash("sha256").update("older").digest("hex");
    writeFile(project.at(ENTRY), "older");
    writeFile(project.at(checksums), JSON.stringify({ "index.js": older }));
    expect(project.setUp()).toEqual([ENTRY, checksums]);
  });

  test("needs a forced install from Yarn classic once replaced", () => {
    writeFile(project.at("yarn.lock"), "");
    writeFile(project.at(ENTRY), "edited");
    expect(project.plan(["."], true).nextSteps).toEqual([expect.stringContaining("`yarn install --force`")]);
  });

  test("is left alone when git changed its line ends", () => {
    writeFile(project.at(ENTRY), project.read(ENTRY).replaceAll("\n", "\r\n"));
    expect(project.setUp()).toEqual([]);
  });

  test("gets back a missing file and a damaged record", () => {
    fs.rmSync(project.at(ENTRY));
    writeFile(project.at(`${VENDOR}/checksums.json`), "<<<<<<<");
    expect(project.setUp()).toEqual([ENTRY, `${VENDOR}/checksums.json`]);
  });
});

describe.each([
  ["a list", { "package.json": { workspaces: ["./apps/*/", "libs/**", "!libs/own"] } }],
  ["Yarn's object", { "package.json": { workspaces: { packages: ["apps/*", "libs/**", "!libs/own"] } } }],
  ["pnpm", { "package.json": {}, "pnpm-workspace.yaml": "packages: [apps/*, 'libs/**', '!libs/own']" }],
])("a workspace declared by %s", (_name, rootFiles) => {
  const files = {
    ...rootFiles,
    "apps/web/package.json": { name: "web" },
    "libs/ui/forms/package.json": dependingOn("^0.2.0"),
    "libs/own/package.json": dependingOn("^0.2.0"),
  };

  test("is vendored once, with a path for each member", () => {
    const project = open(files);
    const written = project.setUp(["apps/web", "libs/ui/forms", "apps/web"]);
    expect(written.filter((name) => name.endsWith("/index.js"))).toEqual([`${VENDOR}/index.js`]);
    expect(["apps/web", "libs/ui/forms", "."].map(project.specIn)).toEqual([
      `file:../../${VENDOR}`,
      `file:../../../${VENDOR}`,
      undefined,
    ]);
  });

  test("does not serve a package that it excludes", () => {
    expect(open(files).setUp(["libs/own"])).toContain(`libs/own/${VENDOR}/index.js`);
  });

  test("set up at its root also moves the members that declare the published version", () => {
    const project = open(files);
    project.setUp();
    expect(["apps/web", "libs/ui/forms", "libs/own"].map(project.specIn)).toEqual([
      undefined,
      `file:../../../${VENDOR}`,
      "^0.2.0",
    ]);
  });
});

describe("next steps", () => {
  const stepsFor = (files) => open({ ...APP, ...files }).plan().nextSteps;
  const reactWorkspace = (version) => ({
    "package.json": { workspaces: ["*"] },
    "a/package.json": { dependencies: { react: "^19.0.0" } },
    "b/package.json": { dependencies: { react: version } },
  });

  test.each([
    ["npm", {}],
    ["pnpm", { "pnpm-lock.yaml": "" }],
    ["yarn", { "yarn.lock": "" }],
    ["bun", { "bun.lock": "" }],
    ["yarn", { "package.json": { packageManager: "yarn@4.0.0" }, "package-lock.json": {} }],
    ["npm", { ".gitignore": `vendor/*\n!${VENDOR}\n` }],
    [
      "npm",
      { Dockerfile: "RUN npm install -g corepack\nCOPY . .\nRUN npm ci", ".dockerignore": "*\n!vendor" },
    ],
    ["npm", { Dockerfile: "COPY vendor vendor\nRUN yarn --immutable" }],
    ["npm", reactWorkspace("19.1.0")],
    ["yarn", { ...reactWorkspace("18.3.1"), "yarn.lock": "__metadata:\n" }],
  ])("are only `%s install` for %j", (manager, files) => {
    expect(stepsFor(files)).toEqual([`Run \`${manager} install\` to install the corrected runtime.`]);
  });

  test.each([
    ["git add --force", { ".gitignore": "/vendor/\n" }],
    ["git add --force", { ".gitignore": "*.d.ts\n" }],
    ["several versions of React", reactWorkspace("~18.3.1")],
    ["several versions of React", { ...reactWorkspace("18"), "yarn.lock": "# yarn lockfile v1" }],
    ["`npm update use-inline-memo`", { ".npmrc": "install-links=true" }],
    [
      "Add `COPY vendor/use-inline-memo ./vendor/use-inline-memo`",
      { Dockerfile: "COPY package.json ./\nRUN npm ci\nCOPY . ." },
    ],
    [
      "each stage that copies node_modules",
      { Dockerfile: "RUN a && \\\n  npm i\nFROM x\nCOPY --from=0 /node_modules ./n" },
    ],
    ["Add `!vendor/use-inline-memo`", { ".dockerignore": "*\n!src\n" }],
    ["If you publish package.json", { "package.json": { files: ["dist"] } }],
    [
      `from "resolutions" in package.json`,
      { "package.json": { resolutions: { "use-inline-memo": "0.2.0" } } },
    ],
    [
      "Delete patches/use-inline-memo+0.2.0.patch",
      {
        "package.json": { scripts: { postinstall: "patch-package" } },
        "patches/use-inline-memo+0.2.0.patch": "",
      },
    ],
  ])("include %p for %j", (advice, files) => expect(stepsFor(files).join("\n")).toContain(advice));
});
