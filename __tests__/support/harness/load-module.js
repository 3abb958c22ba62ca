const fs = require("node:fs");
const path = require("node:path");
const swc = require("@swc/core");

const RUNTIME = path.join(__dirname, "../../../runtime/index.js");
const EXTENSIONS = ["", ".tsx", ".ts", ".jsx", ".js"];

/** Compiles to CommonJS, for a target that keeps `const`, so that a read before its declaration still throws. */
function compile(source, fileName, jsxRuntime = "automatic") {
  const parser = /\.[cm]?tsx?$/.test(fileName)
    ? { syntax: "typescript", tsx: fileName.endsWith("x"), decorators: true }
    : { syntax: "ecmascript", jsx: true, decorators: true };
  return swc.transformSync(source, {
    swcrc: false,
    jsc: { parser, target: "es2022", transform: { react: { runtime: jsxRuntime } } },
    module: { type: "commonjs" },
  }).code;
}

/** Runs compiled code and returns its exports. `modules` maps specifiers to exports, and is asked first. */
function evaluate(code, fileName, modules, loadedFiles = new Map()) {
  function resolve(specifier) {
    if (Object.hasOwn(modules, specifier)) return modules[specifier];
    if (specifier === "use-inline-memo") return require(RUNTIME);
    if (!specifier.startsWith(".")) return require(specifier);
    const file = EXTENSIONS.map((end) => path.resolve(path.dirname(fileName), specifier + end)).find(isFile);
    if (!file) {
      throw new Error(`${fileName} imports "${specifier}", which is neither a file nor in \`modules\`.`);
    }
    return loadFile(file, modules, loadedFiles);
  }
  const module = { exports: {} };
  new Function("require", "module", "exports", code)(resolve, module, module.exports);
  return module.exports;
}

function loadFile(file, modules, loadedFiles = new Map()) {
  if (!loadedFiles.has(file)) {
    loadedFiles.set(file, evaluate(compile(fs.readFileSync(file, "utf8"), file), file, modules, loadedFiles));
  }
  return loadedFiles.get(file);
}

function isFile(file) {
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
}

module.exports = { compile, evaluate, loadFile };
