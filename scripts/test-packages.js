// Installs the packages of __tests__/package.json, unless they are there. Users and the action never need them.
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { missingPackages } = require("../__tests__/support/packages");

if (missingPackages().length > 0) {
  const { status } = spawnSync("npm ci --ignore-scripts --no-audit --no-fund", {
    cwd: path.join(__dirname, "../__tests__"),
    shell: true,
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
}
