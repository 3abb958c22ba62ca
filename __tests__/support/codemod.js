const path = require("node:path");
const { readOptions } = require("../../dist/transforms/plan/options");
const { EMPTY_PROJECT } = require("../../dist/transforms/plan/project");
const { runCommand } = require("../../dist/transforms/registry/run-command");

/** A project on the corrected runtime, with no other files and no TypeScript to ask. */
const BARE_PROJECT = { ...EMPTY_PROJECT, hasAutomaticJsx: () => true };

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
