// Checks read code with ESLint's parsers, so that they do not share a blind spot with the codemod's.

/** A file's comments, its JSX texts and opening elements, and its calls as `{ call, parent }`, outer ones first. */
function readSyntax(text, filePath, parser = require("typescript-eslint").parser) {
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
  const jsxTexts = [];
  const jsxElements = [];
  (function visit(node, parent) {
    if (node.type === "CallExpression") calls.push({ call: node, parent });
    if (node.type === "JSXText") jsxTexts.push(node);
    if (node.type === "JSXOpeningElement") jsxElements.push(node);
    for (const child of (visitorKeys[node.type] ?? []).flatMap((key) => node[key])) {
      if (child) visit(child, node);
    }
  })(ast);
  return { comments: ast.comments, calls, jsxTexts, jsxElements };
}

module.exports = { readSyntax };
