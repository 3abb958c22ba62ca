// The package as it is published, and the two manifests.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const manifest = require("../package.json");
const { ROOT, scratch } = require("./command/scratch");
const { installed } = require("./support/packages");

const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

/** A project that has the packed package installed, and its tarball. */
function installPacked() {
  const source = scratch();
  for (const name of ["README.md", "LICENSE", ...manifest.files.filter((one) => !one.startsWith("!"))]) {
    fs.cpSync(path.join(ROOT, name), source.at(name), { recursive: true });
  }
  // Without scripts, since `prepare` would build again.
  fs.writeFileSync(source.at("package.json"), JSON.stringify({ ...manifest, scripts: undefined }));
  const name = execFileSync("npm", ["pack", "--offline", "--silent"], {
    cwd: source.at("."),
    encoding: "utf8",
  });
  const tarball = source.at(name.trim());

  const project = scratch({ "package.json": '{ "name": "app", "private": true }' });
  const home = project.at("node_modules/inline-memo-codemod");
  fs.mkdirSync(home, { recursive: true });
  execFileSync("tar", ["-xzf", tarball, "-C", home, "--strip-components=1"]);
  for (const dependency of Object.keys(manifest.dependencies)) {
    fs.mkdirSync(path.dirname(project.at(`node_modules/${dependency}`)), { recursive: true });
    fs.symlinkSync(
      path.join(ROOT, "node_modules", dependency),
      project.at(`node_modules/${dependency}`),
      "junction",
    );
  }
  return { project, tarball };
}

describe("the tarball", () => {
  let project, tarball;
  beforeAll(() => {
    ({ project, tarball } = installPacked());
  });
  const node = (...args) => project.spawn(process.execPath, args);

  test("passes publint", () => {
    expect(node(installed("publint/src/cli.js"), "run", tarball, "--strict")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("All good"),
    });
  });

  test("has the right types for every export", () => {
    const attw = installed("@arethetypeswrong/cli/dist/index.js");
    expect(node(attw, tarball, "--no-definitely-typed")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("No problems found"),
    });
  });

  test("gives `import` the names that it gives `require`", () => {
    const entries = Object.keys(manifest.exports).filter(
      (entry) => !/\/(?:record|package.json)$/.test(entry),
    );
    const script = `(async () => {
      for (const name of ${JSON.stringify(entries.map((entry) => path.posix.join(manifest.name, entry)))}) {
        const imported = await import(name);
        for (const [key, value] of Object.entries(require(name))) console.log(name, key, imported[key] === value);
      }
    })()`;
    const { stdout } = node("-e", script);
    expect(stdout).toContain("inline-memo-codemod/transforms/migrate transform true");
    expect(stdout).not.toContain("false");
  });

  test("sets the runtime up, with only its own dependencies", () => {
    const command = path.join("node_modules/inline-memo-codemod", manifest.bin["inline-memo-codemod"]);
    expect(node(command, "setup", "--runtime", "package").status).toBe(0);
    expect(project.read("vendor/use-inline-memo/package.json")).toBe(read("runtime/package.json"));
  });
});

test.each(["package-lock.json", "__tests__/package-lock.json"])("%s names no registry", (name) => {
  expect(read(name)).not.toContain('"resolved":');
});

test("the tests' libraries bring no second React", () => {
  const { packages } = JSON.parse(read("__tests__/package-lock.json"));
  expect(Object.keys(packages).filter((name) => /node_modules\/react(?:-dom)?$/.test(name))).toEqual([]);
});
