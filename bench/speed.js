// Times the built command beside stock jscodeshift, and how it grows. Run it on an idle machine.
const os = require("node:os");
const path = require("node:path");
const { INSTALLED_ROWS, measureInstalled } = require("./speed/installed");
const { UNINSTALLED_ROWS } = require("./speed/uninstalled");
const { countOption, readFlags, subsetOption } = require("./support/flags");
const { requireBuild } = require("./support/run");
const { DEFAULT_SCRATCH } = require("./support/scratch");
const { formatTable } = require("./support/table");

const ROWS = [...Object.keys(INSTALLED_ROWS), ...Object.keys(UNINSTALLED_ROWS)];

const flags = readFlags("node bench/speed.js [flags]", {
  rows: subsetOption(ROWS, "What to measure"),
  project: {
    type: "string",
    describe: "An installed project to measure instead of ra-ui-materialui. It is only read.",
  },
  paths: { type: "array", string: true, default: ["src"], describe: "The source folders of --project" },
  runs: countOption(5, "Timed runs per figure"),
  scratch: { type: "string", default: DEFAULT_SCRATCH, describe: "Folder for downloads and inputs" },
});

async function main() {
  requireBuild();
  const settings = { ...flags, scratch: path.resolve(flags.scratch) };
  const installed = flags.rows.filter((row) => row in INSTALLED_ROWS);
  const others = flags.project ? [] : flags.rows.filter((row) => row in UNINSTALLED_ROWS);
  const lines = installed.length > 0 ? await measureInstalled(installed, settings) : [];
  for (const row of others) {
    console.error(`Measuring: ${row}`);
    lines.push(...(await UNINSTALLED_ROWS[row](settings)));
  }
  if (lines.length === 0) {
    throw new Error(`With --project, the rows are ${Object.keys(INSTALLED_ROWS).join(", ")}.`);
  }

  const cells = lines.map(({ label, time = "", memory = "", ratio = "", target = "", isMet }) => {
    const verdict = isMet === undefined ? "" : isMet ? "met" : "MISSED";
    return [label, time, memory, ratio, target, verdict];
  });
  console.log(formatTable([["", "time", "peak memory", "ratio", "target", ""], ...cells]));
  console.log(
    `Medians of ${flags.runs} runs; memory from one, child processes included. ` +
      `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}.`,
  );
  process.exitCode = lines.some(({ isMet }) => isMet === false) ? 1 : 0;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
