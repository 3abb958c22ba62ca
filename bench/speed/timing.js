const { run } = require("../support/run");

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * The median wall time in seconds of each `{ args, cwd, okCodes }` run of Node, start-up included. The runs
 * take turns, so that a busy spell falls on all alike, after one round that only warms the disk cache.
 */
function medianSeconds(contenders, rounds) {
  const samples = contenders.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    contenders.forEach(({ args, ...options }, index) => {
      const start = performance.now();
      run(process.execPath, args, options);
      if (round > 0) samples[index].push((performance.now() - start) / 1000);
    });
  }
  return samples.map(median);
}

module.exports = { medianSeconds };
