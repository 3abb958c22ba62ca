// Where the installed packages are, for tests that hand them to a scratch project.
const fs = require("node:fs");
const path = require("node:path");

const OF_PROJECT = path.join(__dirname, "../../node_modules");
/** Those that only tests load. As for `require` in a test, they come first. */
const OF_TESTS = path.join(__dirname, "../node_modules");

/** An installed package, or a file in one, such as `eslint/bin/eslint.js`. */
const installed = (name) => path.join(fs.existsSync(path.join(OF_TESTS, name)) ? OF_TESTS : OF_PROJECT, name);

/** The packages in a node_modules folder, and the programs in its `.bin`. */
function namesIn(folder) {
  return (fs.existsSync(folder) ? fs.readdirSync(folder) : []).flatMap((name) => {
    if (!name.startsWith("@") && name !== ".bin") return name.startsWith(".") ? [] : name;
    return fs.readdirSync(path.join(folder, name)).map((inner) => `${name}/${inner}`);
  });
}

/** Gives the project in `directory` all installed packages. */
function linkAllPackages(directory) {
  for (const name of new Set([OF_TESTS, OF_PROJECT].flatMap(namesIn))) {
    const link = path.join(directory, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(installed(name), link, name.startsWith(".bin/") ? "file" : "junction");
  }
}

/** The tests' packages that are not installed in the version of their lock file. */
function missingPackages() {
  const { packages } = require("../package-lock.json");
  const versionOf = (name) => {
    const manifest = installed(`${name}/package.json`);
    return fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, "utf8")).version : undefined;
  };
  return Object.keys(packages[""].dependencies).filter(
    (name) => versionOf(name) !== packages[`node_modules/${name}`].version,
  );
}

module.exports = { OF_TESTS, installed, linkAllPackages, missingPackages };
