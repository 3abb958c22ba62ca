const { group, indent } = require("./elements");
const { PROP_NAMES, PROPS_TYPE, stepLines } = require("./props");
const { atom, initialScope, withAtoms } = require("./scope");
const { bodyStatement, hookStatement, wrapped } = require("./statements");

/** The choices that hold for a whole component, and the names it has given out. */
function createContext(random, flavour, unwrap) {
  const propsForm = random.pick(["parameter", "parameter", "object", "statement"]);
  const usesNamespace = random.chance(0.25);
  const reactNames = new Set();
  let nameCount = 0;
  return {
    random,
    flavour,
    unwrap,
    propsForm,
    usesNamespace,
    reactNames,
    typed: random.chance(0.4),
    startsFull: random.chance(0.6),
    hasState: random.chance(0.6),
    hasReducer: random.chance(0.2),
    hasRef: random.chance(0.4),
    hasAlias: random.chance(0.25),
    wrapper: random.pick([null, null, null, null, "memo", "forwardRef"]),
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
  const { react, prop, propsForm, hasState, hasReducer, hasRef, hasAlias } = context;
  const lines = [
    propsForm === "statement" && `const { ${PROP_NAMES.join(", ")} } = props;`,
    hasState && `const [count, setCount] = ${react("useState")}(0);`,
    hasReducer &&
      `const [bumps, bump] = ${react("useReducer")}((total${context.typed ? ": number" : ""}) => total + 1, 0);`,
    hasRef && `const ref = ${react("useRef")}(0);`,
    hasAlias && `const hasUser = ${prop("user")} !== null;`,
  ];
  const state = [hasState && "count", hasReducer && "bumps"].filter(Boolean);
  const scope = withAtoms(initialScope(context), ...state.map((name) => atom(name, "number")));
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
  const parameter = `${propsForm === "parameter" ? `{ ${PROP_NAMES.join(", ")} }` : "props"}${typed ? ": Props" : ""}`;
  const lines = indent(body(context));
  if (wrapper) {
    const parameters = wrapper === "forwardRef" ? `${parameter}, _ref` : parameter;
    return [`export default ${react(wrapper)}(function App(${parameters}) {`, ...lines, "});"];
  }
  return random.chance(0.7)
    ? [`export default function App(${parameter}) {`, ...lines, "}"]
    : [`const App = (${parameter}) => {`, ...lines, "};", "export default App;"];
}

/** What the component may refer to at module level, by the word that shows that it does. */
function helpers({ typed }) {
  const type = (annotation) => (typed ? `: ${annotation}` : "");
  return [
    [/GAP/, "const GAP = 8;"],
    [/moduleClicks|readClicks/, "let moduleClicks = 0;"],
    [/store/, "const store = { clicks: 0 };"],
    [/readClicks/, "const readClicks = () => moduleClicks;"],
    [
      /<Gate/,
      `const Gate = ({ open, onOpen }${type("{ open: boolean; onOpen: () => void }")}) => <Child name="gate" onClick={open ? onOpen : undefined} />;`,
    ],
    [
      /<Twice/,
      `const Twice = ({ render }${type("{ render: () => ReactNode }")}) => <p>{render()}{render()}</p>;`,
    ],
  ];
}

function imports({ flavour, reactNames, usesNamespace, typed }) {
  return [
    usesNamespace && 'import * as React from "react";',
    !usesNamespace && reactNames.size > 0 && `import { ${[...reactNames].sort().join(", ")} } from "react";`,
    typed && 'import type { ReactNode } from "react";',
    flavour === "inline" && 'import useInlineMemo from "use-inline-memo";',
    'import { Child, expensive, log } from "probe";',
  ].filter(Boolean);
}

/**
 * A module for the behaviour harness, which never throws as it is written. The flavour "hooks" has memo hooks
 * and bare inline props; "inline" has calls of use-inline-memo.
 */
function generateComponent(random, flavour, { unwrap = false } = {}) {
  const context = createContext(random, flavour, unwrap);
  context.memoName = context.wrapper === "memo" || random.chance(0.15) ? "cache" : "memo";
  const component = declaration(context).join("\n");
  const sections = [
    imports(context),
    context.typed ? PROPS_TYPE : [],
    helpers(context).flatMap(([word, line]) => (word.test(component) ? [line] : [])),
    [component],
    stepLines(context),
  ];
  const source = sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
  return { source, fileName: context.typed ? "generated.tsx" : "generated.jsx" };
}

module.exports = { generateComponent };
