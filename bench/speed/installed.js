// The headline: a project with its packages and its TypeScript installed.
const fs = require("node:fs");
const path = require("node:path");
const { createProject } = require("../corpus/react-admin/project");
const { PACKAGES, download } = require("../support/packages");
const { COMMAND, run } = require("../support/run");
const { jscodeshift, ours } = require("./contenders");
const { runForPeakMemory } = require("./peak-memory");
const { againstStock, medianSeconds, seconds } = require("./timing");

const MOST_MEGABYTES = 1500;

/** `times` is how fast the command should be, against stock jscodeshift. */
const INSTALLED_ROWS = {
  migrate: { command: ["migrate"], times: 1 },
  "to-inline": { command: ["to-inline"], times: 1 },
  "from-inline": { command: ["from-inline"], times: 0.5, needsMigration: true },
  "types-off": { command: ["migrate", "--types", "off"], times: 2 },
};

async function measureInstalled(names, { project, paths, runs, scratch }) {
  const directory = project ? path.resolve(project) : reactAdmin(scratch);
  console.error(`Measuring in ${directory}: ${names.join(", ")}`);
  const rows = names.map((name) => INSTALLED_ROWS[name]);
  const contenders = rows.map(({ command, needsMigration }) =>
    ours(command, needsMigration ? migratedCopy(directory, paths, scratch) : directory, paths),
  );
  const stock = jscodeshift(directory, paths);
  const trials = [];
  for (const contender of contenders) trials.push(await tryOnce(contender));
  const [stockTime, ...times] = medianSeconds([stock, ...contenders], runs, { isWarm: true });

  const heading = `${path.basename(directory)}, installed, ${trials[0].summary.files} files`;
  return [
    { label: `${heading}: jscodeshift, changing nothing`, time: seconds(stockTime) },
    ...rows.map((row, index) => {
      const { summary, megabytes } = trials[index];
      const label = `${row.command.join(" ")} --dry: ${summary.changes} changes, ${summary.skipped} skipped`;
      const line = againstStock(label, times[index], stockTime, row.times);
      const target = `${line.target}, ${MOST_MEGABYTES} MB`;
      return { ...line, memory: `${megabytes} MB`, target, isMet: line.isMet && megabytes < MOST_MEGABYTES };
    }),
  ];
}

function reactAdmin(scratch) {
  const pkg = PACKAGES.find(({ name }) => name === "ra-ui-materialui");
  return createProject(scratch, pkg.name, download(pkg, scratch));
}

/** A run that changed nothing, or that had no compiler to ask, would be quick for the wrong reason. */
async function tryOnce({ args, cwd }) {
  const { megabytes, stdout } = await runForPeakMemory({ args: [...args, "--format", "json"], cwd });
  const { summary, unchecked } = JSON.parse(stdout);
  const unasked = unchecked.find(({ cause }) => cause !== "types-off" && cause !== "unresolved-import");
  if (unasked) throw new Error(`${cwd}: ${unasked.message}`);
  if (summary.changes === 0) throw new Error(`${cwd}: ${args[1]} has nothing to change.`);
  return { megabytes, summary };
}

/** A copy after `migrate`. Its packages are links to the original's, which may lie above the project. */
function migratedCopy(directory, paths, scratch) {
  const home = path.join(scratch, "speed", "migrated");
  const copy = path.join(home, path.basename(directory));
  fs.rmSync(home, { recursive: true, force: true });
  const links = [[path.join(directory, "../node_modules"), path.join(home, "node_modules")]];
  const isCopied = (source, target) => {
    if (path.basename(source) === "node_modules") links.push([source, target]);
    return !["node_modules", ".git"].includes(path.basename(source));
  };
  fs.cpSync(directory, copy, { recursive: true, filter: isCopied });
  for (const [source, target] of links) if (fs.existsSync(source)) fs.symlinkSync(source, target, "junction");
  run(process.execPath, [COMMAND, "migrate", ...paths], { cwd: copy });
  return copy;
}

module.exports = { INSTALLED_ROWS, measureInstalled };
