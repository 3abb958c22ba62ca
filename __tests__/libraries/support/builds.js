const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const { filesIn } = require("./projects");

/** A build that replaces each source of a project with what `compile(text, file, directory)` makes of it. */
function eachSource(compile) {
  return async (directory) => {
    for (const name of filesIn(path.join(directory, "src"), { recursive: true })) {
      const file = path.join(directory, "src", name);
      fs.writeFileSync(file, await compile(fs.readFileSync(file, "utf8"), file, directory));
    }
  };
}

function withBabel(options) {
  const base = { configFile: false, babelrc: false, parserOpts: { plugins: ["jsx", "typescript"] } };
  return eachSource(
    (text, filename, cwd) => babel.transformSync(text, { ...base, filename, cwd, ...options }).code,
  );
}

const withJsxOf = (importSource) =>
  withBabel({ presets: [["@babel/preset-react", { runtime: "automatic", importSource }]] });

module.exports = { eachSource, withBabel, withJsxOf };
