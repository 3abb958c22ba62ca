// Where the installed packages are, for tests that hand them to a scratch project.
const fs = require("node:fs");
const path = require("node:path");

const INSTALLED = path.join(__dirname, "../../node_modules");

/** An installed package, or a file in one, such as `eslint/bin/eslint.js`. */
const installed = (name) => path.join(INSTALLED, name);

/** Gives the project in `directory` all installed packages. */
const linkAllPackages = (directory) =>
  fs.symlinkSync(INSTALLED, path.join(directory, "node_modules"), "junction");

module.exports = { installed, linkAllPackages };
