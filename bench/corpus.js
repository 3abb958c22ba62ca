// Runs the built command on npm packages that ship their source, and checks what it wrote.
const fs = require("node:fs");
const path = require("node:path");
const { deps, oneStyle, payoff, roundTrip } = require("./corpus/package-stages");
const { reactAdminMeasures } = require("./corpus/react-admin/stages");
const { parserFor } = require("./corpus/parser");
const { countOption, readFlags, subsetOption } = require("./support/flags");
const { PACKAGES, download, slugOf } = require("./support/packages");
const { requireBuild } = require("./support/run");
const { DEFAULT_SCRATCH } = require("./support/scratch");
const { formatTable } = require("./support/table");

const FAULTS_SHOWN = 10;

const flags = readFlags("node bench/corpus.js [flags]", {
  scratch: {
    type: "string",
    default: DEFAULT_SCRATCH,
    describe: "Folder for downloads and rewritten copies",
  },
  packages: subsetOption(
    PACKAGES.map(({ name }) => name),
    "Packages to run on",
  ),
  stages: subsetOption(
    ["round-trip", "one-style", "deps", "payoff", "tsc", "jest", "renders"],
    "The last three are for ra-ui-materialui only",
  ),
  wide: {
    type: "boolean",
    describe: "Use --targets all --shared in round-trip and deps, as tsc and jest do",
  },
  complete: { type: "boolean", describe: "Count the renders after migrate --complete" },
  specs: {
    type: "array",
    string: true,
    default: [],
    describe: "Only the specs whose path holds one of these",
  },
  workers: countOption(1, "jest workers"),
});
const scratch = path.resolve(flags.scratch);

function measuresOf(pkg) {
  console.error(`${pkg.name}@${pkg.version}`);
  const { stages, wide, complete, specs, workers } = flags;
  const home = path.join(scratch, "runs", slugOf(pkg));
  const job = {
    scratch,
    home,
    original: download(pkg, scratch),
    parser: parserFor(pkg, scratch),
    isFlow: Boolean(pkg.flow),
    wide,
    complete,
    specs,
    workers,
  };
  return [
    ...(stages.includes("round-trip") ? roundTrip(job) : []),
    ...(stages.includes("one-style") ? oneStyle(job) : []),
    ...(stages.includes("deps") ? deps(job) : []),
    ...(stages.includes("payoff") ? payoff(job) : []),
    ...(pkg.name === "ra-ui-materialui" ? reactAdminMeasures(job, stages) : []),
  ];
}

function tableOf(columns) {
  // A label that only a later package has goes after its neighbour there.
  const labels = [];
  for (const { measures } of columns) {
    measures.forEach(({ label }, index) => {
      if (!labels.includes(label)) labels.splice(labels.indexOf(measures[index - 1]?.label) + 1, 0, label);
    });
  }
  const cell = ({ measures }, label) => measures.find((measure) => measure.label === label)?.value ?? "-";
  const rows = labels.map((label) => [label, ...columns.map((column) => cell(column, label))]);
  return formatTable([["", ...columns.map(({ name }) => name)], ...rows]);
}

function describe(measures, limit) {
  return measures
    .map(({ name, label, value, details = [] }) =>
      [`${name}: ${label}: ${value}`, ...details.slice(0, limit)].join("\n  "),
    )
    .join("\n");
}

requireBuild();
const columns = PACKAGES.filter(({ name }) => flags.packages.includes(name)).map((pkg) => ({
  name: pkg.name,
  measures: measuresOf(pkg),
}));
const measures = columns.flatMap(({ name, measures }) => measures.map((measure) => ({ name, ...measure })));
if (measures.length === 0) {
  console.error("None of these stages runs on these packages.");
  process.exit(2);
}
const failures = measures.filter(({ failed }) => failed);
const detailsFile = path.join(scratch, "details.txt");
fs.writeFileSync(detailsFile, `${describe(measures, Infinity)}\n`);

console.log(tableOf(columns));
console.log(failures.length > 0 ? `FAILED\n${describe(failures, FAULTS_SHOWN)}` : "Every check passed.");
console.log(`The places behind the figures are in ${detailsFile}`);
process.exitCode = failures.length > 0 ? 1 : 0;
