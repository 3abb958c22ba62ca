const { buildSync } = require("esbuild");
const { evaluate } = require("../../support/harness/load-module");
require("../../support/harness/dom");

// The package has only ES modules, which jest cannot load.
const { outputFiles } = buildSync({
  entryPoints: [require.resolve("react-native-web")],
  bundle: true,
  format: "cjs",
  external: ["react", "react-dom"],
  write: false,
});

module.exports = evaluate(outputFiles[0].text, __filename, {});
