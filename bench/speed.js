// Times the built command beside stock jscodeshift, and how it grows. Run it on an idle machine.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { SITE_COMMANDS, realFiles, realProject, siteProject } = require("./speed/inputs");
const { medianSeconds } = require("./speed/timing");
const { countOption, readFlags, subsetOption } = require("./support/flags");
const { COMMAND, requireBuild, run, runCodemod } = require("./support/run");
const { DEFAULT_SCRATCH } = require("./support/scratch");
const { formatTable } = require("./support/table");

const ONE_FILE_FACTOR = 5;
const PARTS = {
  "side-by-side": sideBySide,
  "one-file": oneFile,
  files: tenTimesTheFiles,
  sites: tenTimesTheSites,
  memory,
};

const flags = readFlags("node bench/speed.js [flags]", {
  scratch: { type: "string", default: DEFAULT_SCRATCH, describe: "Folder for downloads and inputs" },
  parts: subsetOption(Object.keys(PARTS), "What to measure"),
  runs: countOption(5, "Timed runs per figure"),
});
const scratch = path.resolve(flags.scratch);

function ours(command, cwd) {
  // `check` ends with 1 when it finds something. A file error, which is 2, would spoil the figure.
  return command === "check"
    ? { args: [COMMAND, command, "src"], cwd, okCodes: [1] }
    : { args: [COMMAND, command, "src", "--dry"], cwd };
}

function jscodeshift(cwd) {
  const transform = path.join(__dirname, "speed/no-op-transform.js");
  const options = ["--dry", "--parser=tsx", "--extensions=ts,tsx,js,jsx", "--fail-on-error"];
  return {
    args: [require.resolve("jscodeshift/bin/jscodeshift.js"), "-t", transform, ...options, "src"],
    cwd,
  };
}

const time = (...contenders) => medianSeconds(contenders, flags.runs);
const seconds = (value) => `${value.toFixed(2)} s`;
const verdict = (isMet) => (isMet ? "met" : "MISSED");
const reference = (label, value) => [label, seconds(value), "", "", ""];

function faster(label, value, stock, target) {
  return [
    label,
    seconds(value),
    `${(stock / value).toFixed(1)}x as fast`,
    `${target}x or more`,
    verdict(stock / value >= target),
  ];
}

function growth(label, small, large) {
  return [
    label,
    `${seconds(small)} → ${seconds(large)}`,
    `${(large / small).toFixed(1)}x as long`,
    "12x or less",
    verdict(large / small <= 12),
  ];
}

function sideBySide() {
  const files = realFiles(scratch);
  const cwd = realProject(scratch, files, files.length);
  const bareParse = { args: [path.join(__dirname, "speed/bare-parse.js"), "src"], cwd };
  const [stock, parse, migrate, toInline] = time(
    jscodeshift(cwd),
    bareParse,
    ours("migrate", cwd),
    ours("to-inline", cwd),
  );
  return [
    reference(`${files.length} files: jscodeshift, changing nothing`, stock),
    reference(`${files.length} files: Babel, parsing the candidates`, parse),
    faster(`${files.length} files: migrate --dry`, migrate, stock, 3),
    faster(`${files.length} files: to-inline --dry`, toInline, stock, 5),
  ];
}

function oneFile() {
  const cwd = checkedSiteProject("to-inline", 3);
  // Runs this short are at the mercy of one busy moment.
  const [stock, migrate] = medianSeconds(
    [jscodeshift(cwd), ours("migrate", cwd)],
    flags.runs * ONE_FILE_FACTOR,
  );
  return [
    reference("one small file: jscodeshift", stock),
    faster("one small file: migrate --dry", migrate, stock, 2),
  ];
}

function tenTimesTheFiles() {
  const files = realFiles(scratch);
  const counts = [files.length, files.length * 10];
  const times = time(...counts.map((count) => ours("migrate", realProject(scratch, files, count))));
  return [growth(`${counts.join(" → ")} files: migrate --dry`, ...times)];
}

function tenTimesTheSites() {
  return SITE_COMMANDS.map((command) => {
    const times = time(...[200, 2000].map((count) => ours(command, checkedSiteProject(command, count))));
    return growth(`200 → 2000 sites: ${command}`, ...times);
  });
}

/** A command that passed over the sites would be quick for the wrong reason. */
function checkedSiteProject(command, count) {
  const cwd = siteProject(scratch, command, count);
  const { summary } = runCodemod(ours(command, cwd).args.slice(1), cwd);
  const handled = command === "check" ? summary.findings : summary.changes;
  if (!(handled >= count)) throw new Error(`${command} handled ${handled} of the ${count} sites in ${cwd}.`);
  return cwd;
}

function memory() {
  const { args, cwd } = ours("migrate", realProject(scratch, realFiles(scratch), 20_000));
  run(process.execPath, ["--require", path.join(__dirname, "speed/report-memory.js"), ...args], { cwd });
  const megabytes = (Number(fs.readFileSync(path.join(cwd, "peak-kilobytes.txt"), "utf8")) * 1024) / 1e6;
  return [
    [
      "20000 files: migrate --dry, peak memory",
      `${Math.round(megabytes)} MB`,
      "",
      "under 1000 MB",
      verdict(megabytes < 1000),
    ],
  ];
}

requireBuild();
const rows = flags.parts.flatMap((part) => {
  console.error(`Measuring: ${part}`);
  return PARTS[part]();
});
console.log(formatTable([["", "measured", "ratio", "target", ""], ...rows]));
console.log(
  `Medians of ${flags.runs} runs, ${flags.runs * ONE_FILE_FACTOR} for one file; memory from one. Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}.`,
);
process.exitCode = rows.some((row) => row.includes("MISSED")) ? 1 : 0;
