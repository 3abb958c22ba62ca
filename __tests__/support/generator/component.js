const { group, indent } = require("./elements");
const { helperLines, importLines, parentLines } = require("./module-level");
const { propNamesOf, propsType, stepLines } = require("./props");
const { atom, initialScope, withAtoms } = require("./scope");
const { bodyStatement, hookStatement, wrapped } = require("./statements");
const { STORE_ORIGINS, storeAtoms, storeOpening } = require("./stores");

/** The choices that hold for a whole component, and the names it has given out. */
function createContext(random, flavour, theme, unwrap) {
  const propsForm = random.pick(["parameter", "parameter", "object", "statement"]);
  const usesNamespace = random.chance(0.25);
  const reactNames = new Set();
  let nameCount = 0;
  return {
    random,
    flavour,
    theme,
    unwrap,
    storeOrigin: theme === "stores" && random.pick(STORE_ORIGINS),
    propsForm,
    usesNamespace,
    reactNames,
    typed: random.chance(0.4),
    startsFull: random.chance(0.6),
    hasState: random.chance(0.6),
    hasReducer: random.chance(0.2),
    hasRef: theme === "children" || random.chance(0.4),
    hasAlias: random.chance(0.25),
    wrapper: !theme && random.pick([null, null, null, null, "memo", "forwardRef"]),
    memoForm: random.pick(["plain", "plain", "plain", "explicit", "destructured"]),
    keys: [],
    used: new Set(),
    name: (stem) => `${stem}${++nameCount}`,
    prop: (name) => (propsForm === "object" ? `props.${name}` : name),
    react(name) {
      reactNames.add(name);
      return usesNamespace ? `React.${name}` : name;
    },
  };
}

function opening(context) {
  const { react, prop, theme, propsForm, hasState, hasReducer, hasRef, hasAlias } = context;
  const lines = [
    propsForm === "statement" && `const { ${propNamesOf(context).join(", ")} } = props;`,
    hasState && `const [count, setCount] = ${react("useState")}(0);`,
    hasReducer &&
      `const [bumps, bump] = ${react("useReducer")}((total${context.typed ? ": number" : ""}) => total + 1, 0);`,
    hasRef && `const ref = ${react("useRef")}(0);`,
    hasAlias && `const hasUser = ${prop("user")} !== null;`,
    ...(theme === "stores" ? storeOpening(context) : []),
    theme === "children" && `const peek = ${react("useCallback")}(() => ref.current, []);`,
    theme === "concurrent" && `const lateColor = ${react("useDeferredValue")}(${prop("color")});`,
  ];
  const state = [hasState && "count", hasReducer && "bumps"].filter(Boolean);
  const scope = withAtoms(
    initialScope(context),
    ...state.map((name) => atom(name, "number")),
    ...(theme === "stores" ? storeAtoms(context) : []),
    ...(theme === "concurrent" ? [atom("lateColor", "string"), atom(prop("id"), "number")] : []),
  );
  return { lines: lines.filter(Boolean), scope };
}

function inlineHook({ keys, memoForm, memoName }) {
  const list = memoForm === "explicit" ? keys.map((key) => `"${key}"`).join(", ") : "";
  return `const ${memoForm === "destructured" ? `{ ${keys.join(", ")} }` : memoName} = useInlineMemo(${list});`;
}

function body(context) {
  const { random, flavour } = context;
  let { lines, scope } = opening(context);
  const shown = [];
  const makers = [
    ...random.times(flavour === "hooks" ? 1 : 0, 4, () => hookStatement),
    ...random.times(0, 3, () => bodyStatement),
  ];
  for (const make of makers) {
    const statement = make(context, scope);
    lines = [...lines, ...statement.lines];
    scope = statement.scope;
    if (statement.shows) shown.push(statement.shows);
  }
  lines.push(...wrapped("return (", group(context, scope, shown)));
  return flavour === "inline" ? [inlineHook(context), ...lines] : lines;
}

function declaration(context) {
  const { random, react, wrapper, propsForm, typed } = context;
  const parameter = `${propsForm === "parameter" ? `{ ${propNamesOf(context).join(", ")} }` : "props"}${typed ? ": Props" : ""}`;
  const lines = indent(body(context));
  if (context.theme) return [`function App(${parameter}) {`, ...lines, "}"];
  if (wrapper) {
    const parameters = wrapper === "forwardRef" ? `${parameter}, _ref` : parameter;
    return [`export default ${react(wrapper)}(function App(${parameters}) {`, ...lines, "});"];
  }
  return random.chance(0.7)
    ? [`export default function App(${parameter}) {`, ...lines, "}"]
    : [`const App = (${parameter}) => {`, ...lines, "};", "export default App;"];
}

/**
 * A module for the behaviour harness, which never throws as it is written. The flavour "hooks" has memo hooks
 * and bare inline props; "inline" has calls of use-inline-memo. A `theme` adds one family of hazards.
 */
function generateComponent(random, { flavour, theme, unwrap, hasLazyCalls }) {
  const context = createContext(random, flavour, theme, unwrap);
  context.hasLazyCalls = hasLazyCalls;
  context.memoName =
    context.wrapper === "memo" || theme === "children" || random.chance(0.15) ? "cache" : "memo";
  const components = [...declaration(context), ...(theme ? parentLines(context) : [])];
  const helpers = helperLines(context, components.join("\n"));
  const sections = [context.typed ? propsType(context) : [], helpers, components, stepLines(context)];
  const source = [importLines(context, sections.flat().join("\n")), ...sections]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
  // Whether equal props run the component again with nothing changed, which a verdict needs in order to show.
  const repeatsRenders =
    context.wrapper !== "memo" && context.storeOrigin !== "mobx" && theme !== "concurrent";
  return { source, fileName: context.typed ? "generated.tsx" : "generated.jsx", repeatsRenders };
}

module.exports = { generateComponent };
