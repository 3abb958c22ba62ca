const fs = require("node:fs");
const path = require("node:path");
const { run } = require("./run");

/** npm packages that ship their source. */
const PACKAGES = [
  { name: "ra-ui-materialui", version: "5.15.7", folder: "src" },
  { name: "@blueprintjs/core", version: "6.20.0", folder: "src" },
  { name: "react-native-paper", version: "5.15.4", folder: "src" },
  { name: "react-native", version: "0.86.3", folder: "Libraries", flow: true },
];

function slugOf({ name, version }) {
  return `${name.replace("@", "").replace("/", "-")}-${version}`;
}

/** Downloads a package once, and returns its source folder. Nothing writes there. */
function download(pkg, scratch) {
  const downloads = path.join(scratch, "downloads");
  const directory = path.join(downloads, slugOf(pkg));
  if (!fs.existsSync(directory)) {
    console.error(`Downloading ${pkg.name}@${pkg.version}`);
    // Renamed once it is whole, so that an interrupted run is not taken for a download.
    const partial = `${directory}.partial`;
    fs.mkdirSync(partial, { recursive: true });
    const tarball = run("npm", ["pack", "--silent", `${pkg.name}@${pkg.version}`], { cwd: partial }).trim();
    run("tar", ["-xzf", tarball, "--strip-components=1", `package/${pkg.folder}`], { cwd: partial });
    fs.renameSync(partial, directory);
  }
  return path.join(directory, pkg.folder);
}

module.exports = { PACKAGES, download, slugOf };
