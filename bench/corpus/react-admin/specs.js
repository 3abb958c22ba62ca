const fs = require("node:fs");
const path = require("node:path");
const { run } = require("../../support/run");
const { readJson, sourceFiles } = require("../../support/scratch");
const { toolPath } = require("./project");

/** The project's spec files whose path holds one of `filters`; all of them when there is none. */
function specFiles(directory, filters) {
  const specs = sourceFiles(path.join(directory, "src"))
    .map((file) => path.join("src", file))
    .filter((file) => /\.spec\./.test(file))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
  if (specs.length === 0) throw new Error(`No spec matches ${filters.join(", ")}.`);
  return specs;
}

/** Runs spec files, and returns `{ [spec]: { passed: [test], failed: { [test]: message }, renders } }`. */
function runSpecs(directory, specs, workers) {
  const outputFile = path.join(directory, "jest-results.json");
  fs.rmSync(outputFile, { force: true });
  const flags = [
    "--silent",
    "--json",
    "--forceExit",
    `--outputFile=${outputFile}`,
    `--maxWorkers=${workers}`,
  ];
  const log = fs.openSync(path.join(directory, "jest.log"), "a");
  run(
    process.execPath,
    [
      toolPath(directory, "jest/bin/jest.js"),
      ...flags,
      "--workerIdleMemoryLimit=2GB",
      "--runTestsByPath",
      ...specs,
    ],
    // The date specs expect this zone.
    {
      cwd: directory,
      okCodes: [0, 1],
      stdio: ["ignore", log, log],
      env: { ...process.env, TZ: "Europe/Paris" },
    },
  );
  fs.closeSync(log);
  const results = readJson(outputFile)?.testResults;
  if (!results) throw new Error(`jest gave no results; see ${path.join(directory, "jest.log")}`);
  const root = fs.realpathSync(directory);
  return Object.fromEntries(results.map((result) => [path.relative(root, result.name), outcomeOf(result)]));
}

function outcomeOf({ name: file, assertionResults, message }) {
  const outcome = { passed: [], failed: assertionResults.length === 0 ? { "(loading)": message } : {} };
  // Left by count-renders.js.
  outcome.renders = readJson(`${file}.renders.json`, {});
  const seen = new Map();
  for (const { fullName, status, failureMessages } of assertionResults) {
    // Some tests share their name.
    seen.set(fullName, (seen.get(fullName) ?? 0) + 1);
    const name = seen.get(fullName) === 1 ? fullName : `${fullName} (${seen.get(fullName)})`;
    if (status === "passed") outcome.passed.push(name);
    if (status === "failed") outcome.failed[name] = failureMessages.join("\n").slice(0, 500);
  }
  return outcome;
}

module.exports = { runSpecs, specFiles };
