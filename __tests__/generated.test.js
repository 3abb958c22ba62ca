const { generateCase } = require("./support/generator");
const { checkCase, describeFault } = require("./support/generator/check-case");
const { addToTally, convertedShare } = require("./support/tally");

// Skipping every site would pass every check, hence the floors. The cases are full of hazards, so not all can be
// converted. bench/generated.js runs any number of them.
const SAMPLES = [
  { recipe: "hooks", count: 30, floors: { "to-inline": 0.35, "wrap-props": 0.65, "from-inline": 0.95 } },
  { recipe: "inline", count: 30, floors: { "from-inline": 0.8 } },
  { recipe: "stores", count: 20, floors: { "wrap-props": 0.6, "from-inline": 0.9 } },
  { recipe: "inline-stores", count: 15, floors: { "from-inline": 0.75 } },
  { recipe: "children", count: 25, floors: { "wrap-props": 0.33 } },
  { recipe: "concurrent", count: 20, floors: { "to-inline": 0.25, "wrap-props": 0.55 } },
  { recipe: "lazy", count: 20, floors: { "from-inline": 0.75 } },
  { recipe: "pruned", count: 30, floors: { "from-inline": 0.95 } },
  { recipe: "compiled", count: 10, floors: { "wrap-props": 0.55 } },
];

describe.each(SAMPLES)("$count generated components with the recipe $recipe", ({ recipe, count, floors }) => {
  let outcomes;
  beforeAll(() => {
    outcomes = Array.from({ length: count }, (_, index) => {
      const testCase = generateCase(recipe, index + 1);
      return {
        seed: index + 1,
        source: testCase.source,
        flags: testCase.runs[0].flags,
        ...checkCase(testCase),
      };
    });
  });

  test("pass every check", () => {
    const failing = outcomes.filter(({ fault }) => fault);
    if (failing.length === 0) return;
    const seeds = failing.map(({ seed }) => seed).join(", ");
    throw new Error(`Seeds ${seeds} fail. The first:\n${describeFault(failing[0].fault)}`);
  });

  test.each(Object.entries(floors))("are converted by %s", (transform, floor) => {
    const tally = addToTally(
      {},
      outcomes.flatMap(({ results }) => results),
    )[transform];
    expect(tally.converted).toBeGreaterThan(count / 3);
    expect(convertedShare(tally)).toBeGreaterThan(floor);
  });

  if (recipe === "pruned") {
    test("often have only needless wraps, and then come back byte for byte", () => {
      const same = outcomes.filter(
        ({ source, results: [there, back] }) => there.output !== source && back.output === source,
      );
      expect(same.length).toBeGreaterThan(count / 3);
    });
  }

  if (recipe === "children") {
    test("have both verdicts held against their renders, with and without --complete", () => {
      const judged = outcomes.flatMap(({ flags, verdicts }) =>
        verdicts.map(({ payoff }) => `${payoff}${flags.complete ? " --complete" : ""}`),
      );
      expect(new Set(judged)).toEqual(
        new Set(["skips-renders", "blocked", "skips-renders --complete", "blocked --complete"]),
      );
    });
  }
});
