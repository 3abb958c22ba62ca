// What the recorder adds to an update, and how `profile` grows. Run it on an idle machine.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { countOption, readFlags } = require("./support/flags");
const { COMMAND, ROOT, requireBuild, run } = require("./support/run");
const { formatTable } = require("./support/table");
const { SHAPES } = require("./recorder/shapes");

const RECORDER = path.join(ROOT, "dist/record/index.js");
const UPDATES = path.join(__dirname, "recorder/updates.js");
const COMPONENTS = [1000, 2000, 5000];
const MOST_TIMES_AS_LONG = 2;

const { runs } = readFlags("node bench/recorder.js [flags]", { runs: countOption(3, "Runs per figure") });

const median = (measure) => Array.from({ length: runs }, measure).sort((a, b) => a - b)[runs >> 1];

function overheadRow(shape, folder) {
  const env = { ...process.env, INLINE_MEMO_PROFILE: folder };
  const timeWith = (...flags) =>
    median(() => Number(run(process.execPath, [...flags, UPDATES, shape], { env })));
  const [plain, recorded] = [timeWith(), timeWith("-r", RECORDER)];
  const isMet = recorded <= plain * MOST_TIMES_AS_LONG;
  if (!isMet) process.exitCode = 1;
  return [shape, `${plain.toFixed(1)} ms`, `${recorded.toFixed(1)} ms`, `${(recorded / plain).toFixed(2)}×`];
}

/** A chain of components, each in a file of its own, whose files the profile does not tell. */
function growthRow(count, folder) {
  const names = Array.from({ length: count }, (_, at) => `Part${at}x`);
  const counts = { mounts: 1, renders: 1, time: 1, wasted: 1, unexplained: 0, unstableProps: [] };
  const above = (at) => (at === 0 ? null : at - 1);
  const profile = {
    format: "inline-memo-profile",
    version: 1,
    development: true,
    components: names.map((name) => ({ name })),
    rows: names.map((_, at) => ({ component: at, owner: above(at), isMemoized: false, ...counts })),
    waste: names.map((_, at) => ({
      row: at,
      newProps: [],
      above: above(at),
      renders: 1,
      time: 1,
      unexplained: 0,
    })),
  };
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  fs.writeFileSync(path.join(folder, "profile.json"), JSON.stringify(profile));
  for (const name of names) {
    fs.writeFileSync(path.join(folder, `${name}.jsx`), `export const ${name} = () => <p />;\n`);
  }
  const time = median(() => {
    const start = performance.now();
    run(process.execPath, [COMMAND, "profile", "profile.json", "--verbose"], { cwd: folder });
    return performance.now() - start;
  });
  return [String(count), `${(time / 1000).toFixed(1)} s`];
}

requireBuild();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-recorder-"));
try {
  const overhead = Object.keys(SHAPES).map((shape) => overheadRow(shape, path.join(scratch, "profile")));
  console.log(formatTable([["CPU time of one update", "Unrecorded", "Recorded", "Ratio"], ...overhead]));
  const growth = COMPONENTS.map((count) => growthRow(count, path.join(scratch, String(count))));
  console.log(`\n${formatTable([["Components without a file", "`profile`"], ...growth])}`);
  console.log(`\nMedians of ${runs} runs. Node ${process.version}, ${os.cpus()[0].model}.`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
