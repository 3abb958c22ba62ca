const { generateComponent } = require("./component");
const { createRandom } = require("./random");

/** What the components are written with, and the family of hazards that they have besides the common ones. */
const RECIPES = {
  hooks: { flavour: "hooks" },
  inline: { flavour: "inline" },
  stores: { flavour: "hooks", theme: "stores" },
  "inline-stores": { flavour: "inline", theme: "stores" },
  children: { flavour: "hooks", theme: "children" },
  concurrent: { flavour: "hooks", theme: "concurrent" },
  lazy: { flavour: "inline", hasLazyCalls: true },
  pruned: { flavour: "hooks", isPruned: true },
  compiled: { flavour: "hooks", usesCompiler: true },
};

function forwardRun(random, theme) {
  const command = random.pick([
    theme === "children" ? "wrap-props" : "to-inline",
    "wrap-props",
    "migrate",
    "migrate",
  ]);
  const flags = {
    ...(command !== "wrap-props" && random.chance(0.35) && { shared: true }),
    ...(command !== "wrap-props" && random.chance(0.15) && { allow: "eager-evaluation" }),
    ...(command !== "to-inline" && random.chance(0.4) && { targets: "all" }),
    ...(command !== "to-inline" && random.chance(0.35) && { props: random.pick(["*", "value,style,on*"]) }),
    ...(random.chance(0.15) && { "explicit-keys": true }),
    ...(command !== "to-inline" && theme && random.chance(0.5) && { complete: true }),
    ...(command !== "to-inline" && theme && random.chance(0.5) && { allow: "untracked-value" }),
  };
  return { command, flags };
}

/**
 * A module and the commands to run on it in turn, as `{ source, fileName, runs: [{ command, flags }] }`.
 * With `usesCompiler`, its project builds with React Compiler.
 */
function generateCase(recipe, seed) {
  const { flavour, theme, usesCompiler, hasLazyCalls, isPruned } = RECIPES[recipe];
  const random = createRandom(`${recipe} ${seed}`);
  const unwrap = random.chance(flavour === "inline" ? 0.4 : 0.2);
  const back = { command: "from-inline", flags: unwrap ? { unwrap } : {} };
  // It has a stream of its own, so that the component of a seed is the same either way.
  if (createRandom(`compiler ${recipe} ${seed}`).chance(0.5)) back.flags["react-compiler"] = true;
  const runs = flavour === "hooks" ? [forwardRun(random, theme), back] : [back];
  const component = generateComponent(random, { flavour, theme, unwrap, hasLazyCalls });
  if (!isPruned) return { ...component, runs, usesCompiler };

  // The harness does not build with React Compiler, so nothing may be left to it.
  back.flags = { prune: true };
  const wrap = { command: "wrap-props", flags: { targets: "all" } };
  // `Shown` is the child that is not memoized.
  const source = component.source
    .replace(/<Child\b/g, (tag) => (seed % 3 > 0 || random.chance(0.5) ? "<Shown" : tag))
    .replace(/import \{ Child,(?!.*Shown)/, "import { Child, Shown,");
  return { ...component, source, runs: seed % 3 > 0 ? [wrap, back] : runs };
}

module.exports = { RECIPES: Object.keys(RECIPES), generateCase };
