const fc = require("fast-check");
const { chooseVariants } = require("../../dist/transforms/runner/choose-variants");

/** A file in which `fails` decides from the choices, and the count of calls that had something to ask. */
function choose(variantCounts, fails) {
  let rounds = 0;
  const findNewErrors = (_before, afters) => {
    rounds += Math.sign(afters.length);
    return afters.map((after) => fails(JSON.parse(after)));
  };
  const choices = chooseVariants(new Map(variantCounts.entries()), JSON.stringify, { findNewErrors });
  return { choices, rounds };
}

test("independent sites each get their first working variant, in three rounds at most", () => {
  const sites = fc.array(fc.array(fc.boolean(), { minLength: 1, maxLength: 4 }), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.property(sites, (works) => {
    fc.pre(works.some(([first]) => !first));
    const { choices, rounds } = choose(
      works.map(({ length }) => length),
      (chosen) => chosen.some(([site, variant]) => !works[site][variant]),
    );
    const best = works.map((variants, site) => [site, variants.indexOf(true)]);
    expect(choices).toEqual(best.filter(([, variant]) => variant >= 0));
    expect(rounds).toBeLessThanOrEqual(3);
  });
  fc.assert(property, { seed: 1 });
});

test("of two sites that clash, the later takes another variant or is given up", () => {
  const clash = (chosen) => chosen.filter(([, variant]) => variant === 0).length > 1;
  expect(choose([1, 2, 1], clash).choices).toEqual([
    [0, 0],
    [1, 1],
  ]);
});
