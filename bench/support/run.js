const { spawnSync } = require("node:child_process");
const {
  COMMAND,
  ROOT,
  endingOf,
  requireBuild,
  runCodemod,
} = require("../../__tests__/support/built-command");

/** Runs a program without a shell and returns its stdout. Throws on an exit code outside `okCodes`. */
function run(program, args, { okCodes = [0], ...options } = {}) {
  const result = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  if (result.error) throw result.error;
  if (!okCodes.includes(result.status)) {
    throw new Error(`${[program, ...args].join(" ")} ended with ${endingOf(result)}\n${result.stderr ?? ""}`);
  }
  return result.stdout;
}

module.exports = { COMMAND, ROOT, requireBuild, run, runCodemod };
