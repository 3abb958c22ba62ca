// Replaces the compiled recorder with one script, since a Playwright init script can import nothing.
const fs = require("node:fs");
const path = require("node:path");
const { build } = require("esbuild");

const bippy = path.dirname(require.resolve("bippy/package.json"));

/** bippy imports React for a hook that the recorder does not use. */
const withoutReact = {
  name: "without-react",
  setup(bundler) {
    bundler.onResolve({ filter: /^react$/ }, () => ({ path: "react", namespace: "empty" }));
    bundler.onLoad({ filter: /^/, namespace: "empty" }, () => ({ contents: "module.exports = {};" }));
  },
};

build({
  entryPoints: [path.join(__dirname, "index.ts")],
  outfile: path.join(__dirname, "../dist/record/index.js"),
  bundle: true,
  format: "iife",
  target: "es2022",
  plugins: [withoutReact],
  banner: { js: `/*! Includes bippy.\n\n${fs.readFileSync(path.join(bippy, "LICENSE"), "utf8")}*/` },
});
