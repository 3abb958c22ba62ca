const babel = require("@babel/core");
const compiler = require("babel-plugin-react-compiler");

function parserPlugins(fileName) {
  if (/\.[cm]?ts$/.test(fileName)) return ["typescript"];
  return ["jsx", fileName.endsWith(".tsx") ? "typescript" : "flow"];
}

/**
 * What React Compiler makes of a source: the names of the functions that it `compiled`, and its `refusals` as
 * `{ name, line, reason }`.
 */
function compileWithReactCompiler(source, fileName) {
  const ast = babel.parseSync(source, {
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: parserPlugins(fileName) },
  });
  const nameAt = functionNames(ast);
  const compiled = [];
  const refusals = [];
  function logEvent(_file, { kind, fnLoc, detail, data }) {
    const name = nameAt.get(fnLoc?.start.index);
    if (kind === "CompileSuccess") compiled.push(name);
    if (kind.endsWith("Error")) {
      refusals.push({ name, line: fnLoc?.start.line, reason: detail?.reason ?? data });
    }
  }
  babel.transformFromAstSync(ast, source, {
    filename: fileName,
    configFile: false,
    babelrc: false,
    cloneInputAst: false,
    code: false,
    plugins: [[compiler, { logger: { logEvent } }]],
  });
  return { compiled, refusals };
}

/** The name of each function by its offset. The compiler itself names only declarations. */
function functionNames(ast) {
  const names = new Map();
  babel.traverse(ast, {
    Function(path) {
      const owner = path.find(({ node }) => node.id?.name);
      names.set(path.node.start, owner?.node.id.name ?? "(anonymous)");
    },
  });
  return names;
}

module.exports = { compileWithReactCompiler };
