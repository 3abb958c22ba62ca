const path = require("node:path");
const ts = require("typescript");
const { OF_TESTS } = require("./packages");
const { surplus } = require("./surplus");

const ROOT = path.join(__dirname, "../..");
const BASE_OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  jsx: "react-jsx",
  target: "es2022",
  module: "preserve",
  moduleResolution: "bundler",
  moduleDetection: "force",
  types: [],
  skipLibCheck: true,
  noEmit: true,
  paths: {
    probe: [path.join(ROOT, "__testfixtures__/probe.d.ts")],
    "use-inline-memo": [path.join(ROOT, "runtime/index.d.ts")],
    "*": [path.join(OF_TESTS, "*")],
  },
};

// One service checks every source in turn, so the libraries' types are parsed once.
let current = { file: "", source: "", options: {}, version: 0 };
const readFile = (file) => (file === current.file ? current.source : ts.sys.readFile(file));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  readFile,
  fileExists: (file) => file === current.file || ts.sys.fileExists(file),
  getCurrentDirectory: () => ROOT,
  getCompilationSettings: () => current.options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [current.file],
  getScriptVersion: (file) => (file === current.file ? String(current.version) : "on disk"),
  getScriptSnapshot(file) {
    const text = readFile(file);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
});

/**
 * The source's errors under `strict`, as `{ line, code, message }`. A relative `fileName` is taken to be in
 * __testfixtures__, and `extraCompilerOptions` are spelled as in tsconfig.json.
 */
function typeErrors(source, fileName = "fixture.tsx", extraCompilerOptions = {}) {
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    { ...BASE_OPTIONS, ...extraCompilerOptions },
    ROOT,
  );
  if (errors.length > 0) throw new Error(messageOf(errors[0]));
  const file = path.resolve(ROOT, "__testfixtures__", fileName).replaceAll(path.sep, "/");
  current = { file, source, options, version: current.version + 1 };

  return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
    (diagnostic) => ({
      line: diagnostic.file.getLineAndCharacterOfPosition(diagnostic.start).line + 1,
      code: diagnostic.code,
      message: messageOf(diagnostic),
    }),
  );
}

function messageOf(diagnostic) {
  return ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
}

/** The errors that `after` has beyond those of `before`, a second one of the same wording included. */
function newTypeErrors(before, after, fileName, options) {
  return surplus(
    typeErrors(after, fileName, options),
    typeErrors(before, fileName, options),
    ({ message }) => message,
  );
}

/** What a transform gets from `Project.typeCheckerFor`. It is shown excerpts, which leave imports unused. */
function typeCheckerFor(fileName) {
  return {
    findNewErrors: (before, afters) =>
      afters.map((after) => newTypeErrors(before, after, fileName, { noUnusedLocals: false }).length > 0),
  };
}

module.exports = { newTypeErrors, typeCheckerFor, typeErrors };
