// Each function lists the faults of one kind in a stage, as lines that start with their place.
const fs = require("node:fs");
const path = require("node:path");
const { missingDeps } = require("../../__tests__/support/lint");
const { readSyntax } = require("../../__tests__/support/read-syntax");
const { surplus } = require("../../__tests__/support/surplus");
const { runCodemod } = require("../support/run");
const { sourceFiles } = require("../support/scratch");

function fileErrors({ report }) {
  return report.files.filter(({ status }) => status === "error").map((file) => `${file.path}: ${file.error}`);
}

/** `gate` is a function of __tests__/support/gates.js. */
function gateFaults(gate, { rewrites }, parser) {
  return rewrites.flatMap(({ path, before, after }) =>
    gate(before, after, path, parser).map((fault) => `${path}:${fault}`),
  );
}

function secondRunChanges({ directory, args, report: firstReport }) {
  const report = runCodemod([...args, "--dry"], directory);
  const changed = report.files.filter(({ status }) => status === "changed");
  return [
    ...changed.map((file) => `${file.path}:${file.changes[0]?.line}: ${file.changes[0]?.before}`),
    ...surplus(fileErrors({ report }), fileErrors({ report: firstReport }), String),
  ];
}

function importsLeft({ sourceFolder }) {
  return sourceFiles(sourceFolder)
    .filter((file) => fs.readFileSync(path.join(sourceFolder, file), "utf8").includes("use-inline-memo"))
    .map((file) => `src/${file}`);
}

/** What `check` finds in a stage. `inherited` are missing deps in hooks that exhaustive-deps had faulted too. */
function checkFindings(stage, parser) {
  const report = runCodemod(["check", "src"], stage.directory);
  const findings = { inherited: [], new: fileErrors({ report }) };
  for (const file of report.files) {
    for (const finding of file.findings) {
      const kind = wasInOriginalHook(finding, file.path, stage, parser) ? "inherited" : "new";
      findings[kind].push(`${file.path}:${finding.line}: ${finding.reason}: ${finding.message}`);
    }
  }
  return findings;
}

function wasInOriginalHook({ reason, key, component }, filePath, { report, rewrites }, parser) {
  const changes = report.files.find((file) => file.path === filePath)?.changes ?? [];
  const origins = changes.filter(
    (change) => change.transform === "to-inline" && change.key === key && change.component === component,
  );
  if (reason !== "missing-dependency" || origins.length === 0) return false;

  const { before } = rewrites.find((file) => file.path === filePath);
  const gaps = missingDeps(before, filePath, parser);
  return readSyntax(before, filePath, parser).calls.some(({ call, parent }) => {
    const depsStart = call.arguments[1]?.loc.start;
    return (
      origins.some(({ line }) => parent.loc.start.line <= line && line <= call.loc.start.line) &&
      gaps.some(({ line, column }) => line === depsStart?.line && column === depsStart.column + 1)
    );
  });
}

module.exports = {
  checkFindings,
  fileErrors,
  gateFaults,
  importsLeft,
  secondRunChanges,
};
