// Makes dist/. It is the same on every platform.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { SOURCES, STAMP, fingerprintOf } = require("./fingerprint");

const inRoot = (name) => path.join(__dirname, "..", name);
const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`));

// Taken first, so that an edit during the build counts as a change.
const sources = fingerprintOf(SOURCES);

fs.rmSync(inRoot("dist"), { recursive: true, force: true });
const tsc = path.join(folderOf("typescript-7"), "bin/tsc");
const { status } = spawnSync(process.execPath, [tsc], { cwd: inRoot("."), stdio: "inherit" });
if (status !== 0) process.exit(1);

// As a dependency, TypeScript 7 would replace the user's `tsc`, and as a bundled one it would take this machine's
// binary along. So its client is copied, and finds the binary among the optional dependencies.
for (const name of ["package.json", "LICENSE", "NOTICE.txt", "dist", "enums", "lib", "vendor"]) {
  fs.cpSync(path.join(folderOf("typescript-7"), name), inRoot(`dist/typescript-7/${name}`), {
    recursive: true,
  });
}

// The recorder becomes one script, since a Playwright init script can import nothing.
esbuild.buildSync({
  entryPoints: [inRoot("record/index.ts")],
  absWorkingDir: inRoot("."),
  outfile: inRoot("dist/record/index.js"),
  bundle: true,
  format: "iife",
  target: "es2022",
});

fs.writeFileSync(STAMP, sources);
