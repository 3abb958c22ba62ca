// Tells whether files have changed, by their sizes and times.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { include } = require("../tsconfig.json");

const ROOT = path.join(__dirname, "..");
/** All that goes into dist/. */
const SOURCES = [
  ...include,
  "tsconfig.json",
  "package.json",
  "package-lock.json",
  "runtime/package.json",
  "scripts/build.js",
];
/** Holds the fingerprint of the sources that the last complete build read. */
const STAMP = path.join(ROOT, "dist/.sources");

/** `names` are files and folders in the repository. */
function fingerprintOf(names) {
  const hash = createHash("sha1");
  function add(name) {
    const stats = fs.statSync(path.join(ROOT, name), { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      const entries = fs.readdirSync(path.join(ROOT, name)).filter((entry) => entry !== "node_modules");
      for (const entry of entries.sort()) add(`${name}/${entry}`);
    } else {
      hash.update(`${name} ${stats?.size} ${stats?.mtimeMs}\n`);
    }
  }
  names.forEach(add);
  return hash.digest("hex");
}

const isBuildCurrent = () =>
  fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === fingerprintOf(SOURCES);

module.exports = { SOURCES, STAMP, fingerprintOf, isBuildCurrent };
