// Sources alone, with no packages and so no TypeScript to ask.
const { COMMAND, runCodemod } = require("../support/run");
const { jscodeshift, ours } = require("./contenders");
const {
  CHAIN_SHAPES,
  SITE_COMMANDS,
  chainProject,
  realFiles,
  realProject,
  siteProject,
} = require("./inputs");
const { runForPeakMemory } = require("./peak-memory");
const { SHAPES, shapeProject } = require("./shapes");
const { againstStock, medianSeconds, seconds } = require("./timing");

function growth(label, [small, large]) {
  return {
    label,
    time: `${seconds(small)} → ${seconds(large)}`,
    ratio: `${(large / small).toFixed(1)}x as long`,
    target: "12x or less",
    isMet: large / small <= 12,
  };
}

function withoutTypeScript({ scratch, runs }) {
  const files = realFiles(scratch);
  const cwd = realProject(scratch, files, files.length);
  const contenders = [jscodeshift(cwd), ours(["migrate"], cwd), ours(["to-inline"], cwd)];
  const [stock, migrate, toInline] = medianSeconds(contenders, runs);
  return [
    { label: `no TypeScript, ${files.length} files: jscodeshift, changing nothing`, time: seconds(stock) },
    againstStock("migrate --dry", migrate, stock, 2),
    againstStock("to-inline --dry", toInline, stock, 2),
  ];
}

function oneFile({ scratch, runs }) {
  const [time] = medianSeconds([ours(["migrate"], checkedSiteProject(scratch, "to-inline", 3))], runs);
  return [
    { label: "one small file: migrate --dry", time: seconds(time), target: "under 1 s", isMet: time < 1 },
  ];
}

function tenTimesTheFiles({ scratch, runs }) {
  const files = realFiles(scratch);
  const counts = [files.length, files.length * 10];
  const contenders = counts.map((count) => ours(["migrate"], realProject(scratch, files, count)));
  return [growth(`${counts.join(" → ")} files: migrate --dry`, medianSeconds(contenders, runs))];
}

function tenTimesTheSites({ scratch, runs }) {
  return SITE_COMMANDS.map((command) => {
    const contenders = [200, 2000].map((count) =>
      ours([command], checkedSiteProject(scratch, command, count)),
    );
    return growth(`200 → 2000 sites: ${command}`, medianSeconds(contenders, runs));
  });
}

function longChains({ scratch, runs }) {
  return CHAIN_SHAPES.flatMap((shape) =>
    SITE_COMMANDS.map((command) => {
      const contenders = [10, 100].map((count) => ({
        ...ours([command], chainProject(scratch, shape, count)),
        okCodes: [0, 1],
      }));
      return growth(`chain of 10 → 100 ${shape}: ${command}`, medianSeconds(contenders, runs));
    }),
  );
}

/** A command that passed over the sites would be quick for the wrong reason. */
function checkedSiteProject(scratch, command, count) {
  const cwd = siteProject(scratch, command, count);
  const { summary } = runCodemod(ours([command], cwd).args.slice(1), cwd);
  const handled = command === "check" ? summary.findings : summary.changes;
  if (!(handled >= count)) throw new Error(`${command} handled ${handled} of the ${count} sites in ${cwd}.`);
  return cwd;
}

async function manyModules({ scratch, runs }) {
  const lines = [];
  for (const [name, { command, changes }] of Object.entries(SHAPES)) {
    const [small, large] = [500, 5000].map((count) => {
      const cwd = shapeProject(scratch, name, count);
      return command[0] === "profile" ? { args: [COMMAND, ...command], cwd } : ours(command, cwd);
    });
    // A command that gave up would be quick for the wrong reason.
    const made = changes && runCodemod(small.args.slice(1), small.cwd).summary.changes;
    if (changes && made < changes(500)) {
      throw new Error(`${command[0]} made ${made} changes in ${small.cwd}.`);
    }
    const line = growth(
      `500 → 5000 files, ${name}: ${command[0]}`,
      medianSeconds([small, large], runs, { isWarm: true }),
    );
    const { megabytes } = await runForPeakMemory(large);
    lines.push({
      ...line,
      memory: `${megabytes} MB`,
      target: `${line.target}, 1500 MB`,
      isMet: line.isMet && megabytes < 1500,
    });
  }
  return lines;
}

async function memory({ scratch }) {
  const { megabytes } = await runForPeakMemory(
    ours(["migrate"], realProject(scratch, realFiles(scratch), 20_000)),
  );
  return [
    {
      label: "20000 files: migrate --dry",
      memory: `${megabytes} MB`,
      target: "1000 MB",
      isMet: megabytes < 1000,
    },
  ];
}

const UNINSTALLED_ROWS = {
  "no-typescript": withoutTypeScript,
  "one-file": oneFile,
  files: tenTimesTheFiles,
  sites: tenTimesTheSites,
  chains: longChains,
  shapes: manyModules,
  memory,
};

module.exports = { UNINSTALLED_ROWS };
