const { generateCase } = require("./support/generator");
const { checkCase, describeFault } = require("./support/generator/check-case");
const { addToTally, convertedShare } = require("./support/tally");

const CASES_PER_RECIPE = 120;

// Skipping every site would pass every check. The cases are full of hazards, so not all can be converted.
const FLOORS = {
  hooks: { "to-inline": 0.35, "wrap-props": 0.65, "from-inline": 0.95 },
  inline: { "from-inline": 0.8 },
};

test.each(Object.keys(FLOORS))(
  "generated components with %s pass every check, and are converted",
  (recipe) => {
    const tally = {};
    const faults = [];
    for (let seed = 1; seed <= CASES_PER_RECIPE; seed++) {
      const { results, fault } = checkCase(generateCase(recipe, seed));
      addToTally(tally, results);
      if (fault) faults.push({ seed, fault });
    }
    if (faults.length > 0) {
      throw new Error(
        `Seeds ${faults.map(({ seed }) => seed).join(", ")} fail. The first:\n${describeFault(faults[0].fault)}`,
      );
    }
    for (const [transform, floor] of Object.entries(FLOORS[recipe])) {
      expect(tally[transform].converted).toBeGreaterThan(50);
      expect(convertedShare(tally[transform])).toBeGreaterThan(floor);
    }
  },
);
