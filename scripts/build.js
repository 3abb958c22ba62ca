// Makes dist/. It is the same on every platform.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");

const inRoot = (name) => path.join(__dirname, "..", name);
const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`));

/** bippy imports React for a hook that the recorder does not use. */
const withoutReact = {
  name: "without-react",
  setup(bundler) {
    bundler.onResolve({ filter: /^react$/ }, () => ({ path: "react", namespace: "empty" }));
    bundler.onLoad({ filter: /^/, namespace: "empty" }, () => ({ contents: "module.exports = {};" }));
  },
};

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
esbuild.build({
  entryPoints: [inRoot("record/index.ts")],
  absWorkingDir: inRoot("."),
  outfile: inRoot("dist/record/index.js"),
  bundle: true,
  format: "iife",
  target: "es2022",
  plugins: [withoutReact],
  banner: {
    js: `/*! Includes bippy.\n\n${fs.readFileSync(path.join(folderOf("bippy"), "LICENSE"), "utf8")}*/`,
  },
});
