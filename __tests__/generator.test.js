const { compareBehaviour } = require("./support/behaviour");
const { run } = require("./support/codemod");
const { RECIPES, generateCase } = require("./support/generator");
const { checkCase } = require("./support/generator/check-case");
const { hookViolations } = require("./support/lint");

const SEEDS = Array.from({ length: 12 }, (_, index) => index + 1);

/** The checks that fail when `rewrite` stands in for the codemod. */
function failedChecks(recipe, rewrite) {
  const fakeRun = (_command, text) => ({
    output: rewrite(text),
    changes: [],
    skipped: [],
    findings: [],
  });
  const runs = [{ command: "from-inline", flags: {} }];
  return SEEDS.flatMap(
    (seed) => checkCase({ ...generateCase(recipe, seed), runs }, { run: fakeRun }).fault?.check ?? [],
  );
}

test.each(RECIPES)("a seed always gives the same component with %s, and it is sound as written", (recipe) => {
  for (const seed of SEEDS.slice(0, 4)) {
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

/** Whether some case fails this check when the result of wrap-props is spoilt. */
function isExposed(recipe, spoil, check) {
  const spoiltRun = (...parameters) => spoil(run(...parameters));
  const runs = [{ command: "wrap-props", flags: { props: "*" } }];
  return SEEDS.some(
    (seed) => checkCase({ ...generateCase(recipe, seed), runs }, { run: spoiltRun }).fault?.check === check,
  );
}

test("the stores expose a codemod that shortens a path to its object", () => {
  const shorten = (result) => ({
    ...result,
    output: result.output.replace(/(?<=[[ .]world)\.[\w.]+(?=[\w., ]*\]\))/g, ""),
  });
  expect(isExposed("stores", shorten, "behaviour")).toBe(true);
});

test.each(["skips-renders", "blocked"])(
  "the children expose a codemod whose every verdict is %s",
  (payoff) => {
    const misjudge = (result) => ({
      ...result,
      changes: result.changes.map((change) => ({ ...change, payoff, blockedBy: ["name"] })),
    });
    expect(isExposed("children", misjudge, "payoff")).toBe(true);
  },
);
