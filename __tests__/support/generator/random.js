const { createHash } = require("node:crypto");

/** A stream of choices that depends only on the seed. Hashed, so that neighbouring seeds are unrelated. */
function createRandom(seed) {
  let state = createHash("sha256").update(String(seed)).digest().readUInt32LE(0);

  function fraction() {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  }
  const between = (low, high) => low + Math.floor(fraction() * (high - low + 1));

  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (choices) => choices[between(0, choices.length - 1)],
    times: (low, high, make) => Array.from({ length: between(low, high) }, make),
    /** Calls one function of a list of `[weight, function]`. A weight of `false` rules it out. */
    oneOf(choices) {
      let rest = fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
      const [, make] = choices.find(([weight]) => (rest -= weight) < 0);
      return make();
    },
  };
}

module.exports = { createRandom };
