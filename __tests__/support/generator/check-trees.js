const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { BehaviourError, compareBehaviour } = require("../behaviour");
const { runCodemod } = require("../built-command");
const { writeWastefulProfile } = require("../wasteful-profile");
const { generateTree } = require("./trees");

const migrate = (folder) =>
  runCodemod(["migrate", ".", "--props", "look,style", "--no-setup", "--types", "off"], folder);

/** The profile claims that every render is wasted, so only the proof stands between a tree and a freeze. */
function optimize(folder) {
  for (const tree of fs.readdirSync(folder).filter((name) => name.startsWith("tree-"))) {
    writeWastefulProfile(path.join(folder, tree), path.join(folder, "profiles", `${tree}.json`));
  }
  runCodemod(
    ["optimize", ".", "--profile", "profiles", "--top", "1000", "--no-setup", "--types", "off"],
    folder,
  );
}

/**
 * Has `rewrite(folder)` change the trees of these seeds, and renders each before and after. Gives each tree with its
 * `seed`, and with either a `fault` or whether it `savesRenders`.
 */
function checkTrees(seeds, rewrite = migrate, options = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-trees-")));
  try {
    const trees = seeds.map((seed) => ({ seed, ...generateTree(seed, options) }));
    for (const version of ["before", "after"]) writeTrees(trees, path.join(root, version));
    rewrite(path.join(root, "after"));
    return trees.map((tree) => ({ ...tree, ...compareVersions(tree, root) }));
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

function writeTrees(trees, folder) {
  for (const { seed, files } of trees) {
    fs.mkdirSync(path.join(folder, `tree-${seed}`), { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      fs.writeFileSync(path.join(folder, `tree-${seed}`, name), text);
    }
  }
  fs.writeFileSync(path.join(folder, "package.json"), '{ "dependencies": { "react": "^19.0.0" } }\n');
}

function compareVersions({ seed }, root) {
  const entry = (version) => `export { default } from "./${version}/tree-${seed}/App";`;
  try {
    const { before, after } = compareBehaviour(entry("before"), entry("after"), {
      fileName: path.join(root, "entry.jsx"),
    });
    return { savesRenders: after.renders < before.renders };
  } catch (error) {
    if (error instanceof BehaviourError) return { fault: error.message };
    throw error;
  }
}

module.exports = { checkTrees, optimize };
