const path = require("node:path");
const { install } = require("../support/scratch");

/** The ESLint parser that reads a package's source. */
function parserFor(pkg, scratch) {
  if (!pkg.flow) return require("typescript-eslint").parser;
  const tools = path.join(scratch, "flow-parser");
  install(tools, { "hermes-eslint": "0.37.0" });
  return require(path.join(tools, "node_modules/hermes-eslint"));
}

module.exports = { parserFor };
