const { compareBehaviour } = require("./support/behaviour");
const { RECIPES, generateCase } = require("./support/generator");
const { checkCase } = require("./support/generator/check-case");
const { hookViolations } = require("./support/lint");

const SEEDS = Array.from({ length: 12 }, (_, index) => index + 1);

/** The checks that fail when `rewrite` stands in for the codemod. */
function failedChecks(recipe, rewrite) {
  const run = (_command, text) => ({
    output: rewrite(text),
    changes: [],
    skipped: [],
    findings: [],
  });
  const runs = [{ command: "from-inline", flags: {} }];
  return SEEDS.flatMap(
    (seed) => checkCase({ ...generateCase(recipe, seed), runs }, { run }).fault?.check ?? [],
  );
}

test.each(RECIPES)("a seed always gives the same component with %s, and it is sound as written", (recipe) => {
  for (const seed of SEEDS) {
    const { source, fileName } = generateCase(recipe, seed);
    expect(generateCase(recipe, seed).source).toBe(source);
    expect(generateCase(recipe, seed + 1).source).not.toBe(source);
    expect(hookViolations(source, fileName)).toEqual([]);
    expect(() => compareBehaviour(source, source, { fileName })).not.toThrow();
  }
});

test("most cases expose a codemod that empties the deps", () => {
  const failed = failedChecks("inline", (text) => text.replace(/, \[[\w.?, ]+\]\)/g, ", [])"));
  expect(failed.filter((check) => check === "behaviour").length).toBeGreaterThan(SEEDS.length / 2);
});

test("the cases expose a codemod that puts hooks where the calls stood", () => {
  const asHook = (text) => text.replace(/\b(?:memo|cache)\.\w+\(/g, 'require("react").useCallback(');
  expect(failedChecks("inline", asHook)).toContain("behaviour");
});

test("the cases expose a codemod that never settles, or that throws", () => {
  expect(new Set(failedChecks("hooks", (text) => `${text}\n`))).toEqual(new Set(["second run"]));
  expect(new Set(failedChecks("hooks", (text) => text.missing()))).toEqual(new Set(["crash"]));
});
