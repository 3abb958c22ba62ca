const fs = require("node:fs");
const path = require("node:path");
const { checkTrees, optimize, optimizeWith } = require("./support/generator/check-trees");
const { CHILD_COUNT, generateHandlerTree } = require("./support/generator/handler-trees");
const { SOURCE_COUNT } = require("./support/generator/trees");

const seeds = (rounds) => Array.from({ length: SOURCE_COUNT * rounds }, (_, seed) => seed);

test("every hazard, and nothing else, exposes a codemod that wraps without looking", () => {
  const wrapAll = (folder) => {
    for (const name of fs.readdirSync(folder, { recursive: true }).filter((one) => one.endsWith(".jsx"))) {
      const file = path.join(folder, name);
      const wrap = (_, value) => `={require("react").useMemo(() => (${value}), [])}`;
      fs.writeFileSync(
        file,
        fs.readFileSync(file, "utf8").replace(/=\{(\{ (?:margin|top): \w+ \})\}/g, wrap),
      );
    }
  };
  const misjudged = checkTrees(seeds(1), wrapAll).filter(({ isPlain, fault }) => isPlain === Boolean(fault));
  expect(misjudged).toEqual([]);
});

test("migrate freezes no tree, and saves renders in each plain one", () => {
  const trees = checkTrees(seeds(3));
  expect(trees.filter(({ fault }) => fault)).toEqual([]);
  expect(trees.filter(({ isPlain, savesRenders }) => isPlain && !savesRenders)).toEqual([]);
});

test.each([0, 1, 2])("optimize freezes no tree, and saves renders in each plain one (round %i)", (round) => {
  const trees = checkTrees(seeds(round + 1).slice(-SOURCE_COUNT), optimizeWith(round === 0 ? 1 : 2), {
    isMemoized: round === 2,
  });
  expect(trees.filter(({ fault }) => fault)).toEqual([]);
  expect(trees.filter(({ isPlain, savesRenders }) => isPlain && !savesRenders)).toEqual([]);
});

const handlerTrees = (round, rewrite) =>
  checkTrees(
    Array.from({ length: CHILD_COUNT }, (_, seed) => round * CHILD_COUNT + seed),
    rewrite,
    { generate: generateHandlerTree },
  );

test("every hazard, and nothing else, exposes a codemod that gives each handler one identity", () => {
  const steadyAll = (folder) => {
    for (const name of fs
      .readdirSync(folder, { recursive: true })
      .filter((one) => one.endsWith("leaf.jsx"))) {
      const file = path.join(folder, name);
      const steady = `const latest = useRef(); latest.current = rest.onPick;
        const onPick = useCallback(() => latest.current(), []);
        return <p>{children}{useMemo(() => <Inner onPick={onPick} />, [])}`;
      fs.writeFileSync(
        file,
        fs.readFileSync(file, "utf8").replace("return <p>{children}<Inner {...rest} />", steady),
      );
    }
  };
  expect(handlerTrees(0, steadyAll).filter(({ isPlain, fault }) => isPlain === Boolean(fault))).toEqual([]);
});

test.each([0, 1, 2])(
  "optimize makes a handler stable only for a child that just calls it (round %i)",
  (round) => {
    const trees = handlerTrees(round, optimize);
    expect(trees.filter(({ fault }) => fault)).toEqual([]);
    expect(trees.filter(({ isPlain, savesRenders }) => isPlain && !savesRenders)).toEqual([]);
  },
);
