// A measure is one cell of the table: `{ label, value, details, failed }`.
const { addToTally, convertedShare } = require("../../__tests__/support/tally");
const { percent } = require("../support/table");

function mustBeNone(label, faults) {
  return { label: `${label} (must be 0)`, value: faults.length, details: faults, failed: faults.length > 0 };
}

function listed(label, details) {
  return { label, value: details.length, details };
}

/** What each transform of a run converted, and what it skipped by reason. */
function siteMeasures({ files }) {
  return Object.entries(addToTally({}, files)).flatMap(([transform, { converted, skipped }]) => [
    { label: `${transform}: converted`, value: converted },
    ...Object.keys(skipped).map((reason) =>
      listed(
        `${transform}: skipped, ${reason}`,
        files.flatMap(({ path, skipped: skips }) =>
          skips
            .filter((skip) => skip.transform === transform && skip.reason === reason)
            .map((skip) => `${path}:${skip.line}: ${skip.message}`),
        ),
      ),
    ),
  ]);
}

function hookShareMeasures({ files }) {
  const tally = addToTally({}, files)["from-inline"];
  const share = tally ? convertedShare(tally) : NaN;
  const unwrapped = files.flatMap(({ path, changes }) =>
    changes.filter((change) => change.unwrapped).map((change) => `${path}:${change.line}: ${change.note}`),
  );
  return [
    listed("from-inline: unwrapped", unwrapped),
    { label: "from-inline: turned into hooks (90% or more)", value: percent(share), failed: !(share >= 0.9) },
  ];
}

/** How many wraps of a run have each verdict. */
function payoffMeasures(command, { files }) {
  return ["skips-renders", "blocked", "child-not-memoized", "unknown"].map((verdict) =>
    listed(
      `${command}: ${verdict}`,
      files.flatMap(({ path, changes }) =>
        changes
          .filter(({ payoff }) => payoff === verdict)
          .map(
            ({ line, key, blockedBy }) =>
              `${path}:${line}: ${key}${blockedBy ? `, by ${blockedBy.join(", ")}` : ""}`,
          ),
      ),
    ),
  );
}

module.exports = { hookShareMeasures, listed, mustBeNone, payoffMeasures, siteMeasures };
