// The floor for `migrate`: read every file of a folder, and parse those that hold candidates.
const fs = require("node:fs");
const path = require("node:path");
const { parse } = require("@babel/parser");
const { readOptions } = require("../../dist/transforms/plan/options");
const { EMPTY_PROJECT } = require("../../dist/transforms/plan/project");
const { mayHaveWork } = require("../../dist/transforms/registry/run-command");
const { sourceFiles } = require("../support/scratch");

const folder = process.argv[2];
const options = readOptions({});
for (const file of sourceFiles(folder)) {
  const text = fs.readFileSync(path.join(folder, file), "utf8");
  if (!mayHaveWork("migrate", { path: file, text }, options, EMPTY_PROJECT)) continue;
  parse(text, {
    sourceType: "module",
    plugins: ["typescript", "decorators-legacy", ...(file.endsWith(".ts") ? [] : ["jsx"])],
  });
}
