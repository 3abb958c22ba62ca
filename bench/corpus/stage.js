const fs = require("node:fs");
const path = require("node:path");
const { runCodemod } = require("../support/run");
const { freshProject, sourceFiles } = require("../support/scratch");

/** Runs a command for real on a new project made from `sourceFolder`, which stays as it is. */
function runStage(directory, sourceFolder, args) {
  freshProject(directory, sourceFolder);
  const report = runCodemod(args, directory);
  // Found by their bytes, so that a change which the report leaves out is checked too.
  const rewrites = sourceFiles(sourceFolder)
    .map((file) => ({
      path: `src/${file.replaceAll(path.sep, "/")}`,
      before: fs.readFileSync(path.join(sourceFolder, file), "utf8"),
      after: fs.readFileSync(path.join(directory, "src", file), "utf8"),
    }))
    .filter(({ before, after }) => before !== after);
  return { directory, sourceFolder: path.join(directory, "src"), args, report, rewrites };
}

module.exports = { runStage };
