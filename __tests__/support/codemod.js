const fs = require("node:fs");
const path = require("node:path");
const { createReactCompilerAnswers } = require("../../dist/project/react-compiler");
const { readOptions } = require("../../dist/transforms/plan/options");
const { EMPTY_PROJECT } = require("../../dist/transforms/plan/project");
const { runCommand } = require("../../dist/transforms/registry/run-command");

const PROBE_PATH = path.join(__dirname, "../../__testfixtures__/probe.jsx");
const PROBE = { path: path.resolve("probe.jsx"), text: fs.readFileSync(PROBE_PATH, "utf8") };

const COMPILER = createReactCompilerAnswers();

/** A project on the corrected runtime, with no other file than "probe" and no TypeScript to ask. */
const BARE_PROJECT = {
  ...EMPTY_PROJECT,
  ...COMPILER,
  // The lint rules count only where they are installed, and that is among the tests' packages.
  reactCompilerErrorsIn: (file, text) =>
    COMPILER.reactCompilerErrorsIn(path.join(__dirname, path.basename(file)), text),
  hasAutomaticJsx: () => true,
  resolveImport: (_importer, specifier) => (specifier === "probe" ? PROBE.path : undefined),
  readModule: (file) => (file === PROBE.path ? PROBE : undefined),
};

/** Runs a command on text. `project` overrides answers of the bare project. */
function run(command, text, { flags = {}, fileName = "component.tsx", project = {} } = {}) {
  const source = { path: path.resolve(fileName), text };
  return runCommand(command, source, readOptions(flags), {
    ...BARE_PROJECT,
    parsedModules: new Map(),
    ...project,
  });
}

module.exports = { BARE_PROJECT, run };
