// What surrounds the generated component: its imports, the helpers that it refers to, and its parent.

/** Each helper, by the word that shows that the module uses it. */
function helpers({ typed, react }) {
  const type = (annotation) => (typed ? `: ${annotation}` : "");
  const ownProps = (extra) => type(`ChildProps & { ${extra} }`);
  const shown = "name={name} style={style} value={value} onClick={onClick} onPick={onPick}";
  const common = "name, style, value, onClick, onPick";
  const memoized = (name, parameter, label, comparator = "") =>
    `const ${name} = ${react("memo")}((${parameter}) => <Shown ${shown} ${label} />${comparator});`;
  return [
    [/GAP/, () => "const GAP = 8;"],
    [/moduleClicks|readClicks/, () => "let moduleClicks = 0;"],
    [/store\.clicks/, () => "const store = { clicks: 0 };"],
    [/readClicks/, () => "const readClicks = () => moduleClicks;"],
    [/observer\(/, () => "const world = observable(plainWorld, { audited: false });"],
    [
      /<Gate/,
      () =>
        `const Gate = ({ open, onOpen }${type("{ open: boolean; onOpen: () => void }")}) => <Child name="gate" onClick={open ? onOpen : undefined} />;`,
    ],
    [
      /<Twice/,
      () =>
        `const Twice = ({ render }${type("{ render: () => ReactNode }")}) => <p>{render()}{render()}</p>;`,
    ],
    [/<Pure/, () => memoized("Pure", `{ ${common}, children }${type("ChildProps")}`, "children={children}")],
    [
      /<Careless/,
      () =>
        memoized(
          "Careless",
          `{ ${common}, label }${type("ChildProps")}`,
          "label={label}",
          ", (a, b) => a.style === b.style && a.value === b.value && a.onClick === b.onClick && a.onPick === b.onPick",
        ),
    ],
    [
      /<ByMethod/,
      () =>
        memoized(
          "ByMethod",
          `{ ${common}, source }${ownProps("source: World")}`,
          "label={source.describe()}",
        ),
    ],
    [
      /<ByRef/,
      () =>
        memoized(
          "ByRef",
          `{ ${common}, box }${ownProps("box: { current: number }")}`,
          "label={`${box.current}`}",
        ),
    ],
    [
      /<ByFunction/,
      () =>
        memoized("ByFunction", `{ ${common}, peek }${ownProps("peek: () => number")}`, "label={`${peek()}`}"),
    ],
    [/listeners/, () => `const listeners = new Set${typed ? "<() => void>" : ""}();`],
    [
      /<Listener/,
      () =>
        `function Listener({ onPing }${type("{ onPing: () => void }")}) { ${react("useEffect")}(() => { listeners.add(onPing); return () => { listeners.delete(onPing); }; }, [onPing]); return null; }`,
    ],
    [
      /<Stall/,
      () =>
        `function Stall({ id }${type("{ id: number }")}) { if (id === 2) throw new Promise(() => {}); return null; }`,
    ],
  ];
}

function helperLines(context, code) {
  return helpers(context).flatMap(([word, line]) => (word.test(code) ? [line()] : []));
}

/** By theme, the body of a parent that changes things whichever way the component returns. */
const PARENTS = {
  stores: ({ storeOrigin }) => [
    `return <><button onClick={${storeOrigin === "mobx" ? "action(() => changeWorld(world))" : "() => changeWorld(world)"}} /><Inner {...props} /></>;`,
  ],
  children: () => [
    "useWorld();",
    // The order of listeners follows their effects, which a stable handler spares.
    "return <><button onClick={() => { changeWorld(world); log(listeners.size); }} /><Inner {...props} /></>;",
  ],
  // A render with the id 2 never commits, so React discards it and goes on from the last one that did.
  concurrent: ({ react }) => [
    `const [turns, setTurns] = ${react("useState")}(0);`,
    `const id = (${react("useDeferredValue")}(props.id) + turns) % 3;`,
    `const turn = () => ${react("startTransition")}(() => setTurns(turns + 1));`,
    `return <${react("Suspense")}><button onClick={turn} /><Inner {...props} id={id} /><Stall id={id} /></${react("Suspense")}>;`,
  ],
};

/** The default export around the component `App`. */
function parentLines(context) {
  return [
    `const Inner = ${context.storeOrigin === "mobx" ? "observer(App)" : "App"};`,
    `export default function Parent(props${context.typed ? ": Props" : ""}) {`,
    ...PARENTS[context.theme](context).map((line) => `  ${line}`),
    "}",
  ];
}

function importLines({ flavour, reactNames, usesNamespace, typed, storeOrigin }, code) {
  const used = (names) => names.filter((name) => new RegExp(`\\b${name}\\b`).test(code));
  const fromProbe = [
    ...["Child", "expensive", "log"],
    ...used(["Shown", "changeWorld", "useWorld", "world"]).map((name) =>
      name === "world" && storeOrigin === "mobx" ? "world as plainWorld" : name,
    ),
    ...used(["ChildProps", "World"]).map((name) => `type ${name}`),
  ];
  return [
    usesNamespace && 'import * as React from "react";',
    !usesNamespace && reactNames.size > 0 && `import { ${[...reactNames].sort().join(", ")} } from "react";`,
    typed && 'import type { ReactNode } from "react";',
    storeOrigin === "mobx" && 'import { action, observable } from "mobx";',
    storeOrigin === "mobx" && 'import { observer } from "mobx-react-lite";',
    flavour === "inline" && 'import useInlineMemo from "use-inline-memo";',
    `import { ${fromProbe.join(", ")} } from "probe";`,
  ].filter(Boolean);
}

module.exports = { helperLines, importLines, parentLines };
