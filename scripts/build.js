// Makes dist/. It is the same on every platform.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const manifest = require("../package.json");
const { SOURCES, STAMP, fingerprintOf, isBuildCurrent } = require("./fingerprint");

const inRoot = (name) => path.join(__dirname, "..", name);
const TYPESCRIPT = path.dirname(require.resolve("typescript-7/package.json"));

function compile() {
  const tsc = path.join(TYPESCRIPT, "bin/tsc");
  const { status } = spawnSync(process.execPath, [tsc], { cwd: inRoot("."), stdio: "inherit" });
  if (status !== 0) process.exit(1);
}

/**
 * As a dependency, TypeScript 7 would replace the user's `tsc`, and as a bundled one it would take this machine's
 * binary along. So its client is copied, and finds the binary among the optional dependencies.
 */
function copyTypeScriptClient() {
  const copy = inRoot("dist/typescript-7");
  const vendored = "vendor/vscode-jsonrpc";
  for (const name of ["package.json", "LICENSE", "NOTICE.txt", "dist", "enums", "lib", "vendor"]) {
    fs.cpSync(path.join(TYPESCRIPT, name), path.join(copy, name), { recursive: true });
  }
  // `exports` count only at the root of a package, so the one entry that we load becomes `main`.
  editManifest(copy, ({ exports, ...fields }) => ({ ...fields, main: exports["./sync"] }));
  editManifest(path.join(copy, vendored), (fields) => ({ ...fields, exports: undefined }));
}

function editManifest(folder, edit) {
  const file = path.join(folder, "package.json");
  fs.writeFileSync(file, JSON.stringify(edit(JSON.parse(fs.readFileSync(file, "utf8"))), null, 2));
}

/** The recorder becomes one script, since a Playwright init script can import nothing. */
function bundleRecorder() {
  esbuild.buildSync({
    entryPoints: [inRoot("record/index.ts")],
    absWorkingDir: inRoot("."),
    outfile: inRoot("dist/record/index.js"),
    bundle: true,
    format: "iife",
    target: "es2022",
  });
}

/** For `import { rules } from …`, Node looks for the name in the text of a CommonJS module, and `export =` has none. */
function nameExports() {
  const add = (file, names) => fs.appendFileSync(inRoot(file), `0 && (module.exports = { ${names} });\n`);
  add(manifest.exports["./eslint"], "meta, rules, configs");
  for (const [entry, file] of Object.entries(manifest.exports)) {
    if (entry.startsWith("./transforms/")) add(file, "transform");
  }
}

// An install from git runs `prepare` twice.
if (process.argv.includes("--if-stale") && isBuildCurrent()) process.exit(0);

// Taken first, so that an edit during the build counts as a change.
const sources = fingerprintOf(SOURCES);
fs.rmSync(inRoot("dist"), { recursive: true, force: true });
compile();
copyTypeScriptClient();
bundleRecorder();
nameExports();
// Under its own name, tools would take the runtime's manifest for a part of this package's.
fs.copyFileSync(inRoot("runtime/package.json"), inRoot("dist/runtime-manifest.json"));
fs.writeFileSync(STAMP, sources);
