// Without timings from an earlier run, jest starts small files last, and one core would end up alone with these.
const SLOWEST = /[\\/](?:generated|command[\\/]runtime)\.test\.js$/;

module.exports = class SlowestFirst {
  sort(tests) {
    return tests.toSorted((a, b) => SLOWEST.test(b.path) - SLOWEST.test(a.path));
  }

  cacheResults() {}
};
