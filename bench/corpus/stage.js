const fs = require("node:fs");
const path = require("node:path");
const { runCodemod } = require("../support/run");
const { freshProject, sourceFiles } = require("../support/scratch");

/** The files that differ, found by their bytes, so that a change which a report leaves out is checked too. */
function rewritesBetween(oldFolder, newFolder) {
  return sourceFiles(oldFolder)
    .map((file) => ({
      path: `src/${file.replaceAll(path.sep, "/")}`,
      before: fs.readFileSync(path.join(oldFolder, file), "utf8"),
      after: fs.readFileSync(path.join(newFolder, file), "utf8"),
    }))
    .filter(({ before, after }) => before !== after);
}

/** Runs a command for real on a new project made from `original`, which stays as it is. */
function runStage(directory, original, args) {
  freshProject(directory, original);
  const report = runCodemod(args, directory);
  const sourceFolder = path.join(directory, "src");
  return { directory, sourceFolder, args, report, rewrites: rewritesBetween(original, sourceFolder) };
}

module.exports = { rewritesBetween, runStage };
