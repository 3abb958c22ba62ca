const { listed } = require("../measures");

/** Compares the renders of the tests that pass in both runs. */
function renderMeasures(baseline, results) {
  const tests = Object.entries(results).flatMap(([spec, { passed, renders }]) =>
    passed
      .filter((test) => baseline[spec].passed.includes(test))
      .map((test) => ({
        name: `${spec}: ${test}`,
        before: baseline[spec].renders[test],
        after: renders[test],
      }))
      .filter(({ before, after }) => before && after),
  );
  const total = (side, kind) => tests.reduce((sum, test) => sum + test[side][kind], 0);
  const whoseUpdates = (sign) =>
    tests
      .filter(({ before, after }) => Math.sign(after.updates - before.updates) === sign)
      .map(({ name, before, after }) => `${name}: ${before.updates} -> ${after.updates}`);
  return [
    { label: "renders: tests counted", value: tests.length, failed: tests.length === 0 },
    { label: "renders: first renders before", value: total("before", "mounts") },
    { label: "renders: first renders after", value: total("after", "mounts") },
    { label: "renders: later renders before", value: total("before", "updates") },
    { label: "renders: later renders after", value: total("after", "updates") },
    listed("renders: tests with fewer later renders", whoseUpdates(-1)),
    listed("renders: tests with more later renders", whoseUpdates(1)),
  ];
}

module.exports = { renderMeasures };
