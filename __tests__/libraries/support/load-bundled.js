const esbuild = require("esbuild");

/** The exports of each package, by its name. Some are only ES modules, which jest cannot `require`. */
function loadBundled(names) {
  const contents = [
    ...names.map((name, index) => `import * as library${index} from "${name}";`),
    `export default [${names.map((_, index) => `library${index}`)}];`,
  ].join("\n");
  const [{ text }] = esbuild.buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    write: false,
    format: "cjs",
  }).outputFiles;
  const module = { exports: {} };
  new Function("module", text)(module);
  return Object.fromEntries(names.map((name, index) => [name, module.exports.default[index]]));
}

module.exports = { loadBundled };
