const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { run } = require("./run");

const DEFAULT_SCRATCH = path.join(os.tmpdir(), "inline-memo-codemod-bench");

function writeJson(file, value) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);
}

function readJson(file, fallback) {
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : fallback;
}

/** Makes `directory` a new package that holds only a copy of `sourceFolder`, as `src`. */
function freshProject(directory, sourceFolder) {
  fs.rmSync(directory, { recursive: true, force: true });
  // Without a dependency, the command would set the runtime up in a package further up.
  writeJson(path.join(directory, "package.json"), {
    name: "scratch",
    private: true,
    dependencies: { react: "*" },
  });
  if (sourceFolder) fs.cpSync(sourceFolder, path.join(directory, "src"), { recursive: true });
  return directory;
}

/** Installs exact versions into `directory`, unless they are there already. */
function install(directory, dependencies) {
  const installed = (name) => readJson(path.join(directory, "node_modules", name, "package.json"))?.version;
  if (Object.entries(dependencies).every(([name, version]) => installed(name) === version)) return;
  console.error(`Installing into ${directory}`);
  writeJson(path.join(directory, "package.json"), { name: "scratch", private: true, dependencies });
  run("npm", ["install", "--no-audit", "--no-fund", "--legacy-peer-deps", "--ignore-scripts"], {
    cwd: directory,
  });
}

/** The JavaScript and TypeScript sources below `directory`, as sorted relative paths. */
function sourceFiles(directory) {
  return fs
    .readdirSync(directory, { recursive: true })
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !/\.d\.[cm]?ts$/.test(file))
    .sort();
}

module.exports = { DEFAULT_SCRATCH, freshProject, install, readJson, sourceFiles, writeJson };
