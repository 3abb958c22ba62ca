// Apps of several components and files. The root gives a new prop to a memoized component, some way above a leaf.
const { createRandom } = require("./random");
const { HAZARDS, PLAIN_SOURCES } = require("./tree-sources");

const SOURCES = Object.entries({ ...HAZARDS, ...PLAIN_SOURCES });

/** Each takes the name of the next component, and gives a parameter list and the element. */
const HANDOVERS = [
  (Next) => ["{ item, look }", `<${Next} item={item} look={look} />`],
  (Next) => ["props", `<${Next} {...props} />`],
  (Next) => ["{ look, ...rest }", `<${Next} look={look} {...rest} />`],
  (Next) => [
    "props",
    `[props.item].map((one, index) => <${Next} key={index} item={one} look={props.look} />)`,
  ],
  (Next) => ["{ item: held, look }", `<${Next} {...{ item: held }} look={look} />`],
];

const MEMOIZERS = [
  (name, [props, element]) => `export const ${name} = memo((${props}) => <p>{${element}}</p>);`,
  (name, [props, element]) =>
    `function Plain${name}(${props}) { return <p>{${element}}</p>; }\nexport const ${name} = memo(Plain${name});`,
  (name, [props, element]) =>
    `export class ${name} extends PureComponent { render() { const ${props} = this.props; return <p>{${element}}</p>; } }`,
  (name, [props, element]) =>
    `const pure = (Inner) => memo(Inner);\nexport const ${name} = pure((${props}) => <p>{${element}}</p>);`,
];

/** Each takes a function that makes the read, and gives top-level code, statements and the expression to show. */
const READERS = [
  (read) => ["", "", read("item")],
  (read) => ["", `const show = () => ${read("item")};`, "show()"],
  (read) => ["", `const { inside } = { inside: item };`, read("inside")],
  (read) => ["", "", `[item].map((one, index) => <b key={index}>{${read("one")}}</b>)`],
  (read) => [`const describe = (one) => ${read("one")};`, "", "describe(item)"],
];

const IMPORTED = {
  react:
    "Component PureComponent createContext memo useContext useEffect useRef useState useSyncExternalStore",
  probe: "Shown changeWorld log useWorld world",
};

/** Puts the imports on top of each file that its names need. */
function withImports(files) {
  const exported = Object.entries(files).map(([file, text]) => [
    `./${file}`,
    [...text.matchAll(/^export (?:const|let|class|function) (\w+)/gm)].map(([, name]) => name),
  ]);
  const modules = [...Object.entries(IMPORTED).map(([name, all]) => [name, all.split(" ")]), ...exported];
  return Object.fromEntries(
    Object.entries(files).map(([file, text]) => {
      const imports = modules.flatMap(([source, names]) => {
        const used =
          source === `./${file}` ? [] : names.filter((name) => new RegExp(`\\b${name}\\b`).test(text));
        return used.length > 0 ? `import { ${used.join(", ")} } from "${source}";\n` : [];
      });
      return [`${file}.jsx`, `${imports.join("")}\n${text}\n`];
    }),
  );
}

function leafOf(source, random, usesContext) {
  const [helper, statements, shown] = random.pick(source.leaf ? READERS.slice(0, -1) : READERS)(source.read);
  return `${source.leafModule ?? ""}
${helper}
export function Leaf(${usesContext ? "{ look }" : "{ item, look }"}) {
  ${usesContext ? "const item = useContext(Item);" : ""}
  ${source.leaf ?? ""}
  ${statements}
  return <i style={look}>{${shown}}<Shown name="leaf" /></i>;
}`;
}

/** `{ files, source, isPlain }`. The entry is App.jsx. Consecutive seeds go through all the sources. */
function generateTree(seed, { isMemoized = true } = {}) {
  const random = createRandom(`trees ${seed}`);
  const [name, source] = SOURCES[seed % SOURCES.length];
  const usesContext = random.chance(0.25);
  const levels = random.times(1, 3, (_, index) => `Level${index}`);
  const memoized = random.between(0, levels.length - 1);
  const files = {
    shared: `${source.shared ?? ""}\nexport const Item = createContext();`,
    leaf: leafOf(source, random, usesContext),
  };
  let file = "leaf";
  for (const [index, level] of [...levels.entries()].reverse()) {
    const [props, element] = random.pick(HANDOVERS)(levels[index + 1] ?? "Leaf");
    const code =
      isMemoized && index === memoized
        ? random.pick(MEMOIZERS)(level, [props, element])
        : `export function ${level}(${props}) { return ${element}; }`;
    if (random.chance(0.6)) file = `level${index}`;
    files[file] = `${files[file] ?? ""}\n${code}`;
  }
  const tree = `<Level0 ${usesContext ? "" : "item={item} "}look={{ margin: 1 }} />`;
  files.App = `export default function App() {
  const [, refresh] = useState(0);
  ${source.owner?.includes("item") ? "" : "const item = 0;"}
  ${source.owner ?? ""}
  function change() {
    ${source.change ?? ""}
    refresh((count) => count + 1);
  }
  return <div><button onClick={change} />${usesContext ? `<Item.Provider value={item}>${tree}</Item.Provider>` : tree}</div>;
}`;
  return { files: withImports(files), source: name, isPlain: name in PLAIN_SOURCES };
}

module.exports = { SOURCE_COUNT: SOURCES.length, generateTree };
