const { run } = require("./codemod");
const { missingDeps } = require("./lint");

/** Whether a hook or an inline call lacks a dependency. React's tools may then rightly object to the way back. */
function hasGaps(source, fileName) {
  const { findings } = run("check", source, { fileName });
  return (
    findings.some(({ reason }) => reason === "missing-dependency") || missingDeps(source, fileName).length > 0
  );
}

module.exports = { hasGaps };
