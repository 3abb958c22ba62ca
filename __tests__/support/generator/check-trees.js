const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { emptyRow, noCost } = require("../../../dist/record/tables");
const { BehaviourError, compareBehaviour } = require("../behaviour");
const { runCodemod } = require("../built-command");
const { writeWastefulProfile } = require("../wasteful-profile");
const { generateTree } = require("./trees");

const migrate = (folder) =>
  runCodemod(["migrate", ".", "--props", "look,style", "--no-setup", "--types", "off"], folder);

/** The profile claims that every render is wasted, so only the proof stands between a tree and a freeze. */
const optimizeWith = (version) => (folder) => {
  for (const tree of fs.readdirSync(folder).filter((name) => name.startsWith("tree-"))) {
    const target = path.join(folder, "profiles", `${tree}.json`);
    writeWastefulProfile(path.join(folder, tree), target);
    if (version === 2) {
      fs.writeFileSync(target, JSON.stringify(withCauses(JSON.parse(fs.readFileSync(target)))));
    }
  }
  const flags = ["--top", "1000", "--no-setup", "--runtime", "package", "--types", "off"];
  runCodemod(["optimize", ".", "--profile", "profiles", ...flags], folder);
};

/** It has no times, so that the smallest waste counts too. An `Owner` gets a new count and new functions each time. */
function withCauses(profile) {
  const rows = profile.rows.map((row) => {
    const { component, owner, isMemoized, renders } = row;
    const isOwner = profile.components[component].name === "Owner";
    const trigger = {
      kind: "context",
      source: null,
      hooks: 0,
      changed: [],
      renewed: ["report"],
      functions: ["report"],
    };
    const cause = {
      ...trigger,
      renders,
      time: 0,
      sameOutput: noCost(),
      below: noCost(),
      wastedBelow: noCost(),
    };
    const own = isOwner && {
      wasted: 0,
      sameParents: [],
      unstableProps: [["count", renders]],
      causes: [cause],
    };
    return { ...emptyRow(component, owner, isMemoized), ...row, time: 0, ...own };
  });
  const waste = profile.waste
    .filter(({ row }) => rows[row].wasted > 0)
    .map((entry) => {
      const getsHandler = profile.components[rows[entry.row].owner].name === "Owner";
      return {
        ...entry,
        time: 0,
        newProps: [...new Set([...entry.newProps, ...(getsHandler ? ["onPick"] : [])])],
      };
    });
  return { ...profile, version: 2, rows, waste, interactions: [] };
}

/**
 * Has `rewrite(folder)` change the trees of these seeds, and renders each before and after. Gives each tree with its
 * `seed`, and with either a `fault` or whether it `savesRenders`.
 */
function checkTrees(seeds, rewrite = migrate, { generate = generateTree, ...options } = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-trees-")));
  try {
    const trees = seeds.map((seed) => ({ seed, ...generate(seed, options) }));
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

module.exports = { checkTrees, optimize: optimizeWith(2), optimizeWith };
