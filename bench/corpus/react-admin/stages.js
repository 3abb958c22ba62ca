// ra-ui-materialui's own type check and specs, on the untouched source and after each direction.
const path = require("node:path");
const { runCodemod } = require("../../support/run");
const { surplus } = require("../../../__tests__/support/surplus");
const { fileErrors } = require("../faults");
const { listed, mustBeNone } = require("../measures");
const { baselineOf } = require("./baseline");
const { diagnosticsOf } = require("./diagnostics");
const { createProject, linkRuntime } = require("./project");
const { renderMeasures } = require("./renders");
const { runSpecs, specFiles } = require("./specs");

/** Rewrites inside the installed project, where the transforms can ask its TypeScript. */
function rewrite(directory, args) {
  const report = runCodemod(args, directory);
  if (report.summary.changes === 0) throw new Error(`${args.join(" ")} changed nothing in ${directory}.`);
  return { directory, command: args[0], report };
}

function rewrittenProjects({ scratch, original }) {
  const migrated = createProject(scratch, "migrated", original);
  const there = rewrite(migrated, ["migrate", "src", "--targets", "all", "--shared", "--runtime", "package"]);
  linkRuntime(migrated, migrated);

  const unwrapped = createProject(scratch, "unwrapped", path.join(migrated, "src"));
  linkRuntime(unwrapped, migrated);
  return [there, rewrite(unwrapped, ["from-inline", "src", "--unwrap"])];
}

/** Leaves out the types that a message spells, whose members tsc lists in the order it first met them. */
function identityOf({ file, message }) {
  return `${file} ${message.replace(/'[^']*'/g, (quoted) => (quoted.includes(" ") ? "a type" : quoted))}`;
}

function typeMeasures(untouched, projects) {
  const before = diagnosticsOf(untouched);
  return [
    { label: "tsc: errors to begin with", value: before.length },
    ...projects.map(({ directory, command }) => {
      const added = surplus(diagnosticsOf(directory), before, identityOf);
      return mustBeNone(
        `tsc: new errors after ${command}`,
        added.map(({ file, line, message }) => `${file}:${line}: ${message}`),
      );
    }),
  ];
}

function regressions(baseline, results) {
  return Object.entries(results).flatMap(([spec, { passed, failed }]) =>
    baseline[spec].passed
      .filter((test) => !passed.includes(test))
      .map((test) => ({ spec, test, message: failed[test] ?? failed["(loading)"] ?? "It did not run." })),
  );
}

function specMeasures(untouched, projects, { specs: filters, workers }) {
  const specs = specFiles(untouched, filters);
  const baseline = baselineOf(untouched, specs, workers);
  const total = (count) => Object.values(baseline).reduce((sum, outcome) => sum + count(outcome), 0);
  const passing = total(({ passed }) => passed.length);
  const nameOf = ({ spec, test }) => `${spec}: ${test}`;
  return [
    { label: "jest: spec files", value: specs.length },
    { label: "jest: tests that pass untouched", value: passing, failed: passing === 0 },
    { label: "jest: tests that fail untouched", value: total(({ failed }) => Object.keys(failed).length) },
    ...projects.flatMap(({ directory, command }) => {
      console.error(`Running the specs after ${command}`);
      const first = regressions(baseline, runSpecs(directory, specs, workers));
      // The specs wait on timers, and a few miss their time on a busy machine. Those are counted apart.
      const suspects = [...new Set(first.map(({ spec }) => spec))];
      const second = suspects.length > 0 ? regressions(baseline, runSpecs(directory, suspects, 1)) : [];
      const flaky = surplus(first, second, nameOf);
      const broken = surplus(first, flaky, nameOf);
      return [
        mustBeNone(
          `jest: newly failing after ${command}`,
          broken.map((entry) => `${nameOf(entry)}\n${entry.message}`),
        ),
        listed(`jest: passing only at a second try after ${command}`, flaky.map(nameOf)),
      ];
    }),
  ];
}

function gateMeasures(untouched, job, stages) {
  const projects = rewrittenProjects(job);
  return [
    ...projects.flatMap(({ command, report }) => [
      { label: `with its TypeScript: changes by ${command}`, value: report.summary.changes },
      mustBeNone(`with its TypeScript: file errors in ${command}`, fileErrors({ report })),
    ]),
    ...(stages.includes("tsc") ? typeMeasures(untouched, projects) : []),
    ...(stages.includes("jest") ? specMeasures(untouched, projects, job) : []),
  ];
}

function savedRenders(untouched, { scratch, original, specs: filters, workers, complete }) {
  const directory = createProject(scratch, "counted", original);
  rewrite(directory, ["migrate", "src", "--runtime", "package", ...(complete ? ["--complete"] : [])]);
  linkRuntime(directory, directory);
  const specs = specFiles(untouched, filters);
  const baseline = baselineOf(untouched, specs, workers);
  console.error("Counting renders after migrate");
  return renderMeasures(baseline, runSpecs(directory, specs, workers));
}

function reactAdminMeasures(job, stages) {
  const wanted = (...names) => names.some((name) => stages.includes(name));
  if (!wanted("tsc", "jest", "renders")) return [];
  const untouched = createProject(job.scratch, "untouched", job.original);
  return [
    ...(wanted("tsc", "jest") ? gateMeasures(untouched, job, stages) : []),
    ...(wanted("renders") ? savedRenders(untouched, job) : []),
  ];
}

module.exports = { reactAdminMeasures };
