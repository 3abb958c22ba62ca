// What the leaf of a generated tree shows. `shared` goes into a module of its own, `owner` into the root, and `leaf`
// into the leaf. The root hands `item` down, and runs `change` on a click before it renders again.

const state = (first) => `const [item, setItem] = useState(${first});`;
const LIST = 'const [list, setList] = useState(() => [{ name: "a" }]); const item = list[0];';

/** React is told of each change, so the tree may be skipped. */
const PLAIN_SOURCES = {
  "state that is replaced": {
    owner: state('{ name: "a", tags: ["x"] }'),
    read: (item) => `${item}.name + ${item}.tags.map((tag) => tag.toUpperCase()).join()`,
    change: 'setItem((old) => ({ ...old, name: old.name + "b" }));',
  },
  "an item that is replaced in a copy": {
    owner: LIST,
    read: (item) => `${item}.name`,
    change: 'const next = [...list]; next[0] = { name: item.name + "b" }; setList(next);',
  },
  "a constant": {
    shared: "export const SIZES = { small: 1, large: 2 };",
    owner: state('"small"'),
    read: (item) => `SIZES[${item}]`,
    change: 'setItem("large");',
  },
  "a pure function in a prop": {
    shared: "export const double = (number) => Math.round(number * 2);",
    owner: "const item = double;",
    read: (item) => `${item}(2)`,
  },
  "a store with a subscription": {
    shared: `let count = 0;
const listeners = new Set();
export const raise = () => { count++; listeners.forEach((listener) => listener()); };
const subscribe = (listener) => { listeners.add(listener); return () => listeners.delete(listener); };
export const useCount = () => useSyncExternalStore(subscribe, () => count);`,
    leaf: "const count = useCount();",
    read: () => "count",
    change: "raise();",
  },
};

/** The leaf is up to date only because it renders with the root. */
const HAZARDS = {
  "a variable of a module": {
    shared: "export let unit = 1;\nexport const raise = () => { unit++; };",
    read: () => "unit",
    change: "raise();",
  },
  "a helper's helper": {
    shared:
      "const box = { size: 1 };\nconst inner = () => box.size;\nexport const outer = () => inner() + 1;\nexport const raise = () => { box.size++; };",
    read: () => "outer()",
    change: "raise();",
  },
  "a global": {
    owner: 'useState(() => { document.title = "a"; });',
    read: () => "document.title",
    change: 'document.title += "b";',
  },
  "a call into a package": { read: () => "world.describe()", change: "changeWorld(world);" },
  "an object from a package's hook": {
    owner: "const item = useWorld();",
    read: (item) => `${item}.size`,
    change: "changeWorld(item);",
  },
  "a hook that does not subscribe": {
    shared: "let size = 1;\nexport const useSize = () => size;\nexport const raise = () => { size++; };",
    leaf: "const size = useSize();",
    read: () => "size",
    change: "raise();",
  },
  "a getter function": {
    owner: "const box = useRef(1); const [item] = useState(() => () => box.current);",
    read: (item) => `${item}()`,
    change: "box.current++;",
  },
  "an instance": {
    shared: "export class Cart { lines = []; add() { this.lines.push(1); } }",
    owner: state("() => new Cart()"),
    read: (item) => `${item}.lines.length`,
    change: "item.add();",
  },
  "a map that is filled": {
    owner: state("() => new Map()"),
    read: (item) => `${item}.size`,
    change: "item.set(item.size, 1);",
  },
  "an item that is changed through a copy": {
    owner: LIST,
    read: (item) => `${item}.name`,
    change: 'const next = list.slice(); next[0].name += "b"; setList(next);',
  },
  "an item that is changed in an updater": {
    owner: LIST,
    read: (item) => `${item}.name`,
    change: 'setList((old) => old.map((one) => { one.name = "b"; return one; }));',
  },
  "an item that a helper changes": {
    shared: 'export const rename = (list) => { for (const one of list) one.name += "b"; return [...list]; };',
    owner: LIST,
    read: (item) => `${item}.name`,
    change: "setList(rename(list));",
  },
  "an effect without deps": { leaf: 'useEffect(() => { log("updated"); });', read: () => '"same"' },
  "an effect with a new dependency": {
    leaf: "const options = {}; useEffect(() => { log(options); }, [options]);",
    read: () => '"same"',
  },
  "an unguarded componentDidUpdate": {
    shared:
      'export class Resync extends Component { componentDidUpdate() { log("updated"); } render() { return null; } }',
    read: () => "<Resync />",
  },
  "a function that another file calls": {
    shared: "export function Mark({ size }) { return <Shown style={{ top: size }} />; }",
    leafModule: "class Host extends Component { render() { return this.props.renderer({ size: 1 }); } }",
    read: () => "<Host renderer={Mark} />",
  },
};

module.exports = { HAZARDS, PLAIN_SOURCES };
