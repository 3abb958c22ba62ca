// The props of every generated component, and the values that the steps give them.

/** The first value of each prop can be read to any depth. Objects are constants, so they keep their identity. */
const PROP_VALUES = {
  id: ["1", "2", "0"],
  color: ['"red"', '"blue"', '""'],
  flag: ["true", "false"],
  user: ["ann", "null", "bob", "null", "cy"],
  data: ["ten", "undefined", "five"],
  shape: ["circle", "square"],
  items: ["twoItems", "noItems", "oneItem"],
  onSave: ["saveHere", "saveThere"],
};
const PROP_NAMES = Object.keys(PROP_VALUES);

const propNamesOf = ({ storeOrigin }) => [...PROP_NAMES, ...(storeOrigin === "prop" ? ["world"] : [])];

const propsType = ({ storeOrigin }) => [
  "interface Props {",
  "  readonly id: number;",
  "  readonly color: string;",
  "  readonly flag: boolean;",
  "  readonly user: { name: string; age: number; home: { city: string } | null } | null;",
  "  readonly data?: { total: number };",
  '  readonly shape: { kind: "circle"; round: { radius: number } } | { kind: "square"; side: number };',
  "  readonly items: { id: number; label: string }[];",
  "  readonly onSave: (value: unknown) => void;",
  ...(storeOrigin === "prop" ? ["  readonly world: World;"] : []),
  "}",
];

const CONSTANTS = [
  'const ann = { name: "ann", age: 30, home: { city: "Oslo" } };',
  'const bob = { name: "bob", age: 30, home: null };',
  'const cy = { name: "ann", age: 8, home: { city: "Rome" } };',
  "const ten = { total: 10 }, five = { total: 5 };",
  'const circle = { kind: "circle", round: { radius: 3 } }, square = { kind: "square", side: 4 };',
  'const twoItems = [{ id: 1, label: "a" }, { id: 2, label: "b" }], oneItem = [{ id: 2, label: "c" }];',
  "const noItems = oneItem.slice(1);",
];

/** Each step changes only some props, since a missing dependency hides when everything changes at once. */
function stepLines({ random, typed, startsFull, storeOrigin }) {
  let props = Object.fromEntries(
    PROP_NAMES.map((name) => [name, startsFull ? PROP_VALUES[name][0] : random.pick(PROP_VALUES[name])]),
  );
  const steps = [props];
  while (steps.length < 6) {
    props = { ...props };
    const changing = new Set(random.times(1, 3, () => random.pick(PROP_NAMES)));
    if (random.chance(0.4)) changing.add("user");
    for (const name of changing) {
      props[name] = random.pick(PROP_VALUES[name].filter((value) => value !== props[name]));
    }
    steps.push(props);
  }
  const parameter = typed ? "value: unknown" : "value";
  const store = storeOrigin === "prop" ? ", world" : "";
  return [
    ...CONSTANTS,
    `const saveHere = (${parameter}) => log("here", value), saveThere = (${parameter}) => log("there", value);`,
    "export const steps = [",
    ...steps.map((step) => `  { ${PROP_NAMES.map((name) => `${name}: ${step[name]}`).join(", ")}${store} },`),
    "];",
  ];
}

module.exports = { propNamesOf, propsType, stepLines };
