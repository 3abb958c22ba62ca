// The runs of Node that are compared, each as `{ args, cwd, okCodes }`.
const path = require("node:path");
const { COMMAND } = require("../support/run");

function ours([command, ...flags], cwd, paths = ["src"]) {
  // `check` ends with 1 when it finds something. A file error, which is 2, would spoil the figure.
  return command === "check"
    ? { args: [COMMAND, command, ...paths, ...flags], cwd, okCodes: [1] }
    : { args: [COMMAND, command, ...paths, "--dry", ...flags], cwd };
}

function jscodeshift(cwd, paths = ["src"]) {
  const transform = path.join(__dirname, "no-op-transform.js");
  const options = ["--dry", "--parser=tsx", "--extensions=ts,tsx,js,jsx", "--fail-on-error"];
  return {
    args: [require.resolve("jscodeshift/bin/jscodeshift.js"), "-t", transform, ...options, ...paths],
    cwd,
  };
}

module.exports = { jscodeshift, ours };
