// Tests load dist/, so they must not start on an old one.
const { spawnSync } = require("node:child_process");
const { isBuildCurrent } = require("../../../scripts/fingerprint");
const { missingPackages } = require("../packages");

module.exports = function buildFirst() {
  if (missingPackages().length > 0) {
    console.warn("\nSome packages that tests load are missing or outdated. Run `npm run test:install`.");
  }
  if (isBuildCurrent()) return;
  console.warn("\ndist/ is missing or older than the sources. Building it first.");
  // On stderr, so that `jest --json` still prints only JSON.
  const stdio = ["ignore", process.stderr, process.stderr];
  const { status } = spawnSync(process.execPath, [require.resolve("../../../scripts/build")], { stdio });
  if (status !== 0) throw new Error("The build failed, so no test ran.");
};
