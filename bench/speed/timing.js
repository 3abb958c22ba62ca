const { run } = require("../support/run");

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * The median wall time in seconds of each contender, start-up included. The runs take turns, so that a busy
 * spell falls on all alike. Unless the disk cache is warm already, one more round comes first.
 */
function medianSeconds(contenders, rounds, { isWarm = false } = {}) {
  const samples = contenders.map(() => []);
  for (let round = isWarm ? 1 : 0; round <= rounds; round++) {
    contenders.forEach(({ args, ...options }, index) => {
      const start = performance.now();
      run(process.execPath, args, options);
      if (round > 0) samples[index].push((performance.now() - start) / 1000);
    });
  }
  return samples.map(median);
}

const seconds = (value) => `${value.toFixed(2)} s`;

/** A line of the table for a run that should be `times` as fast as stock jscodeshift. */
function againstStock(label, time, stock, times) {
  const ratio = stock / time;
  return {
    label,
    time: seconds(time),
    ratio: `${ratio.toFixed(2)}x as fast`,
    target: `${times}x`,
    isMet: ratio >= times,
  };
}

module.exports = { againstStock, medianSeconds, seconds };
