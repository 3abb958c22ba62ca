// Holds the grants for hooks to the real libraries. __testfixtures__/grants/play.js says how a scene is played.
const path = require("node:path");
const { GRANTS } = require("../../dist/transforms/analysis/libraries/grants");
const { wordsIn } = require("../../dist/transforms/analysis/libraries/grants/grant");
const { ROOT, scratch } = require("../command/scratch");
const { writeApp } = require("../support/case-file");
const { visit } = require("../support/case-file/visit");

const FILES = ["stores.jsx", "routers.jsx", "components.jsx", "recoil.jsx"];

/** Of older versions, or in need of a platform that a test does not have. */
const NOT_PLAYED = [
  "zustand default",
  "zustand createWithEqualityFn",
  "react-router useRouteMatch",
  "react-native useColorScheme",
];

const scenes = [];

beforeAll(async () => {
  for (const file of FILES) {
    const directory = scratch().at(".");
    writeApp(path.join(ROOT, "__testfixtures__/grants", file), directory);
    const { events } = await visit(directory);
    scenes.push(...events.filter((one) => one.startsWith("log ")).flatMap((one) => JSON.parse(one.slice(4))));
  }
});

test("every scene plays", () => {
  expect(scenes.flatMap(({ error }) => error ?? [])).toEqual([]);
});

test("a component with a granted hook shows a change without being rendered from above", () => {
  for (const { from, names, before, after, fresh } of scenes.filter(({ lapse, error }) => !lapse && !error)) {
    expect({ from, shown: Object.keys(after).sort() }).toEqual({ from, shown: names.sort() });
    expect({ from, ...after }).toEqual({ from, ...fresh });
    expect({ from, ...after }).not.toEqual({ from, ...before });
  }
});

test("after a call that ends a grant, it finds out only on its next render", () => {
  const lapses = scenes.filter(({ lapse }) => lapse);
  expect(lapses.length).toBeGreaterThan(0);
  for (const { from, lapse, after, fresh } of lapses) {
    expect({ lapse, ...after }).not.toEqual({ lapse, ...fresh });
    const grants = GRANTS.filter(({ packages }) => packages.includes(from));
    expect(grants.flatMap((grant) => grant.lapses ?? []).flatMap(({ calls }) => wordsIn(calls))).toContain(
      lapse,
    );
  }
});

test("every granted hook has a scene", () => {
  const isPlayed = (packages, name) =>
    scenes.some(({ from, names }) => packages.includes(from) && names.includes(name));
  const others = GRANTS.filter(({ fact }) => fact === "subscribes" || fact === "givesHandle").flatMap(
    ({ packages, exports }) =>
      wordsIn(exports)
        .filter((name) => !isPlayed(packages, name))
        .map((name) => `${packages[0]} ${name}`),
  );
  expect(others.sort()).toEqual(NOT_PLAYED.toSorted());
});
