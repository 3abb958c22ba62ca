/** Adds results to `tally`, which is `{ [transform]: { converted, unwrapped, skipped: { [reason]: count } } }`. */
function addToTally(tally, results) {
  const entryFor = ({ transform }) => (tally[transform] ??= { converted: 0, unwrapped: 0, skipped: {} });
  for (const { changes, skipped } of results) {
    for (const change of changes) {
      if (change.unwrapped) entryFor(change).unwrapped++;
      else if (change.key !== null) entryFor(change).converted++;
    }
    for (const skip of skipped) {
      const reasons = entryFor(skip).skipped;
      reasons[skip.reason] = (reasons[skip.reason] ?? 0) + 1;
    }
  }
  return tally;
}

/** The share of a transform's sites that it converted and kept memoized. */
function convertedShare({ converted, unwrapped, skipped }) {
  return converted / Object.values(skipped).reduce((sum, count) => sum + count, converted + unwrapped);
}

module.exports = { addToTally, convertedShare };
