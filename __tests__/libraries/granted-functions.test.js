// Holds the grants for functions to the real libraries: each exists, changes no argument, and gives the same result
// at another time and with other luck.
const { inspect } = require("node:util");
const { GRANTS } = require("../../dist/transforms/analysis/libraries/grants");
const { wordsIn } = require("../../dist/transforms/analysis/libraries/grants/grant");
const { isKnownTo, libraryAt } = require("../../dist/transforms/analysis/libraries/lookup");
const { loadBundled } = require("./support/load-bundled");

const day = (number) => new Date(2020, 1, number, 10, 30);
const days = () => ({ start: day(3), end: day(4) });
const rows = () => [{ id: 2 }, { id: 1 }];
const idOf = (row) => row?.id;

/** Lists of arguments. Every function is tried with each, and must take at least one without an error. */
const SAMPLES = {
  "date-fns": () => [
    [day(3), day(9)],
    [day(3), 2],
    [day(3), "P"],
    [day(3), {}],
    [day(3), days()],
    [days()],
    [days(), days()],
    [[day(3)]],
    [day(3), [day(4)]],
    ["02", "dd", day(3)],
    ["2020-02-03T10:00:00Z"],
    [2020, 1, 3],
    [{ days: 2 }],
  ],
  dayjs: () => [[day(3)], [day(3), "day"], [2, "day"], ["day"], ["day", 2]],
  lodash: () => [[rows(), idOf], [rows(), "id"], [rows(), rows()], ["a b"], [3, 1, 2]],
  polished: () => [
    [],
    ["red"],
    [0.2, "red"],
    [0.2, "red", "blue"],
    ["red", "blue"],
    [1, 0.5, 0.5, 1],
    [1, 0.5, 0.5],
    [1, 2, 3],
    ["16px"],
    ["1rem"],
    ["20px", "40px"],
    ["quad"],
    [2],
    ["easeInBack"],
    [{ red: 1, green: 2, blue: 3 }],
    [{ hue: 1, saturation: 0.5, lightness: 0.5 }],
    [{ colorStops: ["red", "blue"] }],
    [{ prop: "top", fromSize: "1px", toSize: "2px" }],
    [{ fontFamily: "a", fontFilePath: "a" }],
    [{ pointingDirection: "top", width: "2px", height: "2px", foregroundColor: "red" }],
    ["top", "1px"],
  ],
  color: (Color) => [["red"], [], [0.5], [Color("blue")]],
  tinycolor2: () => [["red", "blue"], ["red", ["blue"]], [{ r: 1, g: 0, b: 0 }], [0.5]],
  "chroma-js": () => [
    ["red"],
    ["red", "blue"],
    ["red", "blue", "multiply"],
    [["red", "blue"]],
    [],
    [0.5],
    ["rgb.r"],
    ["rgb.r", 2],
    [[0, 9]],
    ["lab"],
    [3],
  ],
  clsx: () => [["a", { b: true }]],
  classnames: () => [["a", { b: true }]],
  "tailwind-merge": () => [["p-1", "p-2"]],
  "class-variance-authority": () => [["a"]],
  "tailwind-variants": () => [[{ slots: { base: "a" } }]],
  "react-router": () => [
    ["/:id", "/1"],
    ["/:id", { id: "1" }],
  ],
  "styled-components": () => [[["top: 0;"]]],
  "@mui/material/styles": () => [["#f00", 0.5], [], ["sm"], ["sm", "md"], ["dark", {}], [2], ["#f00"]],
  "react-native-web": () => [[{}], []],
  reselect: () => [[[idOf], String], []],
};

/** What a path starts from, if that is not an export. */
const START = { "@mui/material/styles": (mui) => ({ ...mui, useTheme: mui.createTheme() }) };
/** The objects that a grant's methods are called on. */
const RECEIVERS = {
  dayjs: (dayjs) => [dayjs(day(5))],
  color: (Color) => [Color("red")],
  tinycolor2: (tinycolor) => [tinycolor("red")],
  "chroma-js": (chroma) => [chroma("red"), chroma.scale(["red", "blue"])],
};

const libraries = loadBundled(Object.keys(SAMPLES));
const exportsOf = (name) => START[name]?.(libraries[name]) ?? libraries[name];
const defaultOf = (name) => libraries[name].default;

const grantsOn = (name) =>
  GRANTS.filter(
    ({ fact, packages }) =>
      /^(?:isPure|givesText)$/.test(fact) &&
      packages.some((one) => one === name || name.startsWith(`${one}/`)),
  );

/** The function at a path, with its `this`. */
function functionAt(name, path) {
  const steps = path.split(".");
  const start = steps[0] in exportsOf(name) ? exportsOf(name) : defaultOf(name);
  const owner = steps.slice(0, -1).reduce((object, step) => object[step], start);
  return owner[steps.at(-1)].bind(owner);
}

/** A colour or a date shows its value as JSON. */
const show = (value) => inspect(JSON.parse(JSON.stringify([value])), { depth: 5 });

/** What it gives for each sample that it takes. `make` gives the function afresh, as a method may change its object. */
function outcomesOf(name, make, now, luck) {
  jest.setSystemTime(now);
  jest.spyOn(Math, "random").mockReturnValue(luck);
  return SAMPLES[name](defaultOf(name)).flatMap((given) => {
    const before = show(given);
    try {
      return { given, result: show(make()(...given)), isUnchanged: show(given) === before };
    } catch {
      return [];
    }
  });
}

/** `holds` says whether the grant speaks of a call with so many arguments. */
function faultOf(name, make, holds = () => true) {
  const [first, second] = [
    [day(3), 0.1],
    [new Date(2031, 6, 7), 0.9],
  ].map(([now, luck]) => outcomesOf(name, make, now, luck).filter(({ given }) => holds(given.length)));
  if (first.length === 0) return "takes no sample";
  if (!first.every(({ isUnchanged }) => isUnchanged)) return "changes an argument";
  return first.every(({ result }, index) => result === second[index]?.result)
    ? undefined
    : "gives another result";
}

beforeAll(() => {
  jest.useFakeTimers();
  jest.spyOn(console, "warn").mockImplementation(() => {});
  jest.spyOn(console, "error").mockImplementation(() => {});
});
afterAll(() => jest.useRealTimers());

test.each(Object.keys(SAMPLES))("the granted functions of %s are pure", (name) => {
  const grants = grantsOn(name);
  expect(grants).not.toEqual([]);
  const faults = grants.flatMap(({ exports, methods, holdsFor }) => {
    const judge = (path, make) => {
      const fault = faultOf(name, make, (count) => holdsFor?.(path, count) !== false);
      return fault ? `${path} ${fault}` : [];
    };
    const method = (key) => () => {
      const receiver = RECEIVERS[name](defaultOf(name)).find((one) => key in one);
      return receiver[key].bind(receiver);
    };
    // What a hook gives is called in granted-hooks.test.js.
    const paths = wordsIn(exports).filter(
      (path) => !path.includes("*") && !path.startsWith("useSearchParams"),
    );
    return [
      ...paths.flatMap((path) => judge(path, () => functionAt(name, path))),
      ...wordsIn(methods).flatMap((key) => judge(key, method(key))),
    ];
  });
  expect(faults).toEqual([]);
});

test.each([
  ["date-fns", "isToday", "gives another result"],
  ["chroma-js", "random", "gives another result"],
  ["tinycolor2", "random", "gives another result"],
  ["lodash", "reverse", "changes an argument"],
])("the check finds out %s's %s, which has no grant", (name, path, fault) => {
  expect(faultOf(name, () => functionAt(name, path))).toBe(fault);
  expect(grantsOn(name).flatMap(({ exports }) => wordsIn(exports))).not.toContain(path);
});

test("the table knows each function of lodash that changes a list or an object", () => {
  const lodash = defaultOf("lodash");
  const samples = () => [
    [rows(), idOf],
    [[1, 2], 1],
    [[1, 2], [1]],
    [{ a: 1 }, { b: 2 }],
    [{ a: 1 }, "a", () => 2],
  ];
  const changes = (name) =>
    samples().some((given) => {
      const before = show(given[0]);
      lodash.attempt(() => lodash[name](...given));
      return show(given[0]) !== before;
    });
  const names = Object.keys(lodash).filter(
    (name) => !/^(?:mixin|noConflict|runInContext)$/.test(name) && changes(name),
  );
  expect(names).toContain("update");
  expect(names.filter((name) => !isKnownTo("changesArgument", { source: "lodash", names: [name] }))).toEqual(
    [],
  );
});

test("tinycolor's grant lapses with just the methods that change their colour", () => {
  const tinycolor = defaultOf("tinycolor2");
  const [{ methods, lapses }] = grantsOn("tinycolor2");
  const changes = (name) =>
    [0.5, 40].some((amount) => {
      const color = tinycolor("#a55");
      color[name](amount);
      return color.toHex8() !== "aa5555ff";
    });
  expect(wordsIn(methods).filter(changes)).toEqual(wordsIn(lapses[0].calls));
});

test("rows add up", () => {
  const { needsEveryRender, styles } = libraryAt("@mui/x-data-grid");
  expect(["DataGrid", "Popper"].map((name) => needsEveryRender.test(name))).toEqual([true, true]);
  expect(styles.test("styled")).toBe(true);
});

test("nanoid gives strings", () => {
  const { customAlphabet, nanoid } = loadBundled(["nanoid"]).nanoid;
  expect([typeof nanoid(), typeof customAlphabet("ab", 4)()]).toEqual(["string", "string"]);
});
