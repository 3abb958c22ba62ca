// The corpus is read with ESLint's parsers, so that it does not share a blind spot with the codemod's.
const path = require("node:path");
const { install } = require("../support/scratch");

function parserFor(pkg, scratch) {
  if (!pkg.flow) return require("typescript-eslint").parser;
  const tools = path.join(scratch, "flow-parser");
  install(tools, { "hermes-eslint": "0.37.0" });
  return require(path.join(tools, "node_modules/hermes-eslint"));
}

/** A file's comments, and its calls as `{ call, parent }`, outer ones first. */
function readSyntax(text, filePath, parser) {
  const options = {
    filePath,
    sourceType: "module",
    range: true,
    loc: true,
    comment: true,
    ecmaFeatures: { jsx: true },
  };
  const { ast, visitorKeys } = parser.parseForESLint(text, options);
  const calls = [];
  (function visit(node, parent) {
    if (node.type === "CallExpression") calls.push({ call: node, parent });
    for (const child of (visitorKeys[node.type] ?? []).flatMap((key) => node[key])) {
      if (child) visit(child, node);
    }
  })(ast);
  return { comments: ast.comments, calls };
}

module.exports = { parserFor, readSyntax };
