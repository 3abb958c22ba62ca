const path = require("node:path");
const { readJson, writeJson } = require("../../support/scratch");
const { runSpecs } = require("./specs");

const BATCH_SIZE = 12;

/** The untouched package's results for `specs`. Saved batch by batch, since the whole suite takes long. */
function baselineOf(directory, specs, workers) {
  const file = path.join(directory, "../jest-baseline.json");
  const missing = specs.filter((spec) => !readJson(file, {})[spec]?.renders);
  for (let start = 0; start < missing.length; start += BATCH_SIZE) {
    console.error(`Running the untouched specs: ${missing.length - start} files to go`);
    const results = runSpecs(directory, missing.slice(start, start + BATCH_SIZE), workers);
    writeJson(file, { ...readJson(file, {}), ...results });
  }
  const saved = readJson(file);
  return Object.fromEntries(specs.map((spec) => [spec, saved[spec]]));
}

module.exports = { baselineOf };
