// The stages that run on every package. Each takes a job of bench/corpus.js and returns measures.
const fs = require("node:fs");
const path = require("node:path");
const { DIFFERENCES, crossCheckDeps } = require("../../__tests__/support/deps-cross-check");
const gates = require("../../__tests__/support/gates");
const { movedHooks } = require("../../__tests__/support/moved-hooks");
const { compileWithReactCompiler } = require("../../__tests__/support/react-compiler");
const { percent } = require("../support/table");
const faults = require("./faults");
const { hookShareMeasures, listed, mustBeNone, payoffMeasures, siteMeasures } = require("./measures");
const { rewritesBetween, runStage } = require("./stage");

const LINT_PLUGIN = "eslint-plugin-react-hooks";
const LEAST_SHARE_BACK = 0.98;

function safetyMeasures(stage, parser) {
  const [command] = stage.args;
  return [
    mustBeNone(`${command}: file errors`, faults.fileErrors(stage)),
    mustBeNone(
      `${command}: new rules-of-hooks violations`,
      faults.gateFaults(gates.newHookViolations, stage, parser),
    ),
    mustBeNone(`${command}: comments lost`, faults.gateFaults(gates.lostComments, stage, parser)),
    mustBeNone(`${command}: files changed by a second run`, faults.secondRunChanges(stage)),
  ];
}

/** React's own tools on the round trip, against the package as it was published. */
function reactToolMeasures(original, back, parser) {
  const rewrites = rewritesBetween(original, back.sourceFolder);
  const compiled = (side) =>
    rewrites.flatMap((file) => compileWithReactCompiler(file[side], file.path).compiled).length;
  return [
    mustBeNone(
      "round trip: new messages of the lint preset",
      faults.gateFaults(gates.newPresetMessages, { rewrites }, parser),
    ),
    { label: "round trip: functions that React Compiler compiled before", value: compiled("before") },
    { label: "round trip: functions that it compiles after", value: compiled("after") },
    mustBeNone(
      "round trip: functions that it now refuses",
      faults.gateFaults(gates.newlyUncompiled, { rewrites }),
    ),
  ];
}

/** How many of the hooks that to-inline moves come back as they were. */
function fidelityMeasures(home, original, parser) {
  const inlined = runStage(path.join(home, "moved"), original, ["to-inline", "src"]);
  const returned = runStage(path.join(home, "returned"), inlined.sourceFolder, ["from-inline", "src"]);
  const hooks = rewritesBetween(original, inlined.sourceFolder).flatMap((file) => {
    const back = fs.readFileSync(path.join(returned.directory, file.path), "utf8");
    const moved = movedHooks({ original: file.before, inlined: file.after, back }, file.path, parser);
    return moved.map((hook) => ({ ...hook, place: `${file.path}:${hook.line}` }));
  });
  const differing = hooks.flatMap(({ isBack, place }) => (isBack ? [] : place));
  return [
    { label: "to-inline and back: hooks moved", value: hooks.length },
    {
      ...listed("to-inline and back: hooks that differ (2% at most)", differing),
      failed: hooks.length - differing.length < LEAST_SHARE_BACK * hooks.length,
    },
  ];
}

/** The result is judged by these lint rules, so the projects below `home` get them, as one with that gate has. */
function installLintRules(home) {
  const link = path.join(home, "node_modules", LINT_PLUGIN);
  fs.rmSync(link, { force: true });
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(path.dirname(require.resolve(`${LINT_PLUGIN}/package.json`)), link, "junction");
}

function roundTrip({ home, original, parser, isFlow, wide }) {
  installLintRules(home);
  const flags = wide ? ["--targets", "all", "--shared"] : [];
  const there = runStage(path.join(home, "migrated"), original, ["migrate", "src", ...flags]);
  const back = runStage(path.join(home, "unwrapped"), there.sourceFolder, [
    "from-inline",
    "src",
    "--unwrap",
    "--react-compiler",
  ]);
  return [
    { label: "files", value: there.report.summary.files },
    ...siteMeasures(there.report),
    ...safetyMeasures(there, parser),
    ...siteMeasures(back.report),
    ...hookShareMeasures(back.report),
    ...fidelityMeasures(home, original, parser),
    ...safetyMeasures(back, parser),
    // React Compiler runs in Babel here, which cannot read today's Flow.
    ...(isFlow ? [] : reactToolMeasures(original, back, parser)),
    mustBeNone("from-inline: imports left", faults.importsLeft(back)),
  ];
}

/** How many hooks both flags convert, and how many of those calls from-inline refuses. */
function oneStyle({ home, original, parser }) {
  // Beside `home`, where the round trip installs lint rules that would keep some hooks.
  const folder = `${home}-one-style`;
  const inlined = runStage(path.join(folder, "inlined"), original, [
    "to-inline",
    "src",
    "--shared",
    "--lazy",
  ]);
  const back = runStage(path.join(folder, "returned"), inlined.sourceFolder, ["from-inline", "src"]);
  const { changes, skipped } = inlined.report.summary;
  return [
    { label: "share of hooks converted", value: percent(changes / (changes + skipped)) },
    ...siteMeasures(inlined.report),
    ...safetyMeasures(inlined, parser),
    ...siteMeasures(back.report),
  ].map((measure) => ({ ...measure, label: `--shared --lazy, ${measure.label}` }));
}

function deps({ home, original, parser, wide }) {
  const inlined = runStage(path.join(home, "inlined"), original, [
    "to-inline",
    "src",
    ...(wide ? ["--shared"] : []),
  ]);
  const wrapped = runStage(path.join(home, "wrapped"), original, [
    "wrap-props",
    "src",
    ...(wide ? ["--targets", "all"] : []),
  ]);
  const afterInlining = faults.checkFindings(inlined, parser);
  return [
    listed("check after to-inline: gaps that the hooks had", afterInlining.inherited),
    mustBeNone("check after to-inline: other findings", afterInlining.new),
    mustBeNone("check after wrap-props: findings", faults.checkFindings(wrapped, parser).new),
    ...Object.entries(crossCheckDeps(wrapped, parser)).map(([kind, sites]) =>
      listed(`wrap-props and exhaustive-deps: ${DIFFERENCES[kind]}`, sites),
    ),
  ];
}

function payoff({ home, original }) {
  return ["migrate", "migrate --complete"].flatMap((command) => {
    const stage = runStage(path.join(home, "judged"), original, [...command.split(" "), "src", "--dry"]);
    return [
      ...payoffMeasures(command, stage.report),
      mustBeNone(`${command} --dry: file errors`, faults.fileErrors(stage)),
    ];
  });
}

module.exports = { deps, oneStyle, payoff, roundTrip };
