const path = require("node:path");
const { readOptions } = require("../../transforms/core/options");
const { runCommand } = require("../../transforms/core/run-command");

/** A project on the corrected runtime, with no other files and no TypeScript to ask. */
const BARE_PROJECT = {
  hasStaleRuntime: () => false,
  needsExplicitKeys: () => false,
  hasAutomaticJsx: () => true,
  resolveImport: () => undefined,
  readModule: () => undefined,
  typeCheckerFor: () => undefined,
};

/** Runs a command on text. `project` overrides answers of the bare project. */
function run(command, text, { flags = {}, fileName = "component.tsx", project = {} } = {}) {
  const source = { path: path.resolve(fileName), text };
  return runCommand(command, source, readOptions(flags), { ...BARE_PROJECT, ...project });
}

module.exports = { BARE_PROJECT, run };
