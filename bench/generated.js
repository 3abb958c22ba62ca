// Takes generated components through the built transforms and every check of __tests__/generated.test.js.
const { RECIPES, generateCase } = require("../__tests__/support/generator");
const { checkCase, describeFault } = require("../__tests__/support/generator/check-case");
const { checkTrees, optimize } = require("../__tests__/support/generator/check-trees");
const { kindOf, shrink } = require("../__tests__/support/generator/shrink");
const { addToTally, convertedShare } = require("../__tests__/support/tally");
const { countOption, readFlags, subsetOption } = require("./support/flags");
const { formatTable, percent } = require("./support/table");

const flags = readFlags("node bench/generated.js [flags]", {
  count: countOption(500, "Cases per recipe"),
  seed: countOption(1, "The first seed"),
  recipe: subsetOption([...RECIPES, "trees"], "Which kinds of component"),
  types: { type: "boolean", describe: "Give the transforms a type checker, and fail on new type errors" },
  shrink: { type: "boolean", describe: "Cut each printed case down to the lines that matter" },
  show: countOption(1, "Cases to print for each kind of fault"),
});

async function runRecipe(recipe) {
  const tally = {};
  const judged = [];
  const seedsByKind = new Map();
  for (let seed = flags.seed; seed < flags.seed + flags.count; seed++) {
    const testCase = generateCase(recipe, seed);
    const { results, verdicts, fault } = checkCase(testCase, flags);
    addToTally(tally, results);
    judged.push(...verdicts.map(({ payoff }) => payoff));
    // Lets jsdom's and React's queued callbacks run, which otherwise keep every case in memory.
    await new Promise(setImmediate);
    if (!fault) continue;
    const seeds = [...(seedsByKind.get(kindOf(fault)) ?? []), seed];
    seedsByKind.set(kindOf(fault), seeds);
    if (seeds.length > flags.show) continue;
    const shown = flags.shrink ? shrink(fault, flags) : fault;
    console.log(`=== --recipe ${recipe} --seed ${seed} --count 1\n${describeFault(shown)}`);
  }
  return { tally, judged, seedsByKind };
}

function printSummary(recipe, { tally, judged, seedsByKind }) {
  const rows = Object.entries(tally).flatMap(([transform, entry]) => [
    [`${transform}: converted (${percent(convertedShare(entry))})`, entry.converted],
    ...(entry.unwrapped > 0 ? [["  unwrapped", entry.unwrapped]] : []),
    ...Object.entries(entry.skipped).map(([reason, count]) => [`  skipped: ${reason}`, count]),
  ]);
  for (const payoff of new Set(judged)) {
    rows.push([
      `verdicts held against renders: ${payoff}`,
      judged.filter((other) => other === payoff).length,
    ]);
  }
  console.log(formatTable([[`${flags.count} cases with ${recipe}`, "sites"], ...rows]));
  for (const [kind, seeds] of seedsByKind) {
    console.log(`FAILED ${seeds.length}: ${kind} (seeds ${seeds.slice(0, 12).join(", ")})`);
  }
  console.log(`Failing cases: ${[...seedsByKind.values()].flat().length}\n`);
}

// In a larger project, one tree would be too small a share of the profile for `optimize` to bother.
const TREES_IN_A_PROJECT = 20;

function runTrees() {
  const seeds = Array.from({ length: flags.count }, (_, index) => flags.seed + index);
  const optimized = seeds
    .filter((_, index) => index % TREES_IN_A_PROJECT === 0)
    .flatMap((_, batch) =>
      checkTrees(seeds.slice(batch * TREES_IN_A_PROJECT, (batch + 1) * TREES_IN_A_PROJECT), optimize, {
        isMemoized: false,
      }),
    );
  printTrees("migrate", checkTrees(seeds));
  printTrees("optimize", optimized);
}

function printTrees(command, trees) {
  console.log(`Trees under ${command}`);
  const failing = trees.filter(({ fault }) => fault);
  for (const { seed, source, fault } of failing) {
    console.log(`FAILED seed ${seed}, ${source}: ${fault.split("\n")[0]}`);
  }
  const plain = trees.filter(({ isPlain }) => isPlain);
  console.log(
    `Plain trees with fewer renders: ${plain.filter(({ savesRenders }) => savesRenders).length} of ${plain.length}`,
  );
  console.log(`Failing trees: ${failing.length} of ${trees.length}\n`);
  if (failing.length > 0) process.exitCode = 1;
}

async function main() {
  if (flags.recipe.includes("trees")) runTrees();
  for (const recipe of flags.recipe.filter((one) => one !== "trees")) {
    const outcome = await runRecipe(recipe);
    printSummary(recipe, outcome);
    if (outcome.seedsByKind.size > 0) process.exitCode = 1;
  }
}

main();
