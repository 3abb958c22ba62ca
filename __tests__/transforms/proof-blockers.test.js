// What the proof says of small programs: each blocker's code and read, its route, and the comments that vouch for it.
const fs = require("node:fs");
const path = require("node:path");
const { verdictOnCode } = require("../../dist/transforms/analysis/proof/self-contained");
const { blockerOf } = require("../../dist/transforms/analysis/proof/obstacles");
const { BLOCKERS } = require("../../dist/transforms/plan/blockers");
const { SourceFile } = require("../../dist/transforms/syntax/source-file");
const { BARE_PROJECT, run } = require("../support/codemod");

const IMPORTS = `import React, { Children, cloneElement, Component, memo, useEffect, useRef, useState, useSyncExternalStore } from "react";`;

/** The verdict on skipping the function `Part`. `other` is the text of "./other". */
function verdictOn(source, { other, widerGrants = false } = {}) {
  const file = new SourceFile(path.resolve("case.jsx"), `${IMPORTS} ${source}`);
  const module = { path: path.resolve("other.js"), text: other };
  const project = {
    ...BARE_PROJECT,
    widerGrants,
    parsedModules: new Map(),
    resolveImport: (_importer, specifier) => (specifier === "./other" ? module.path : undefined),
    readModule: (name) => (name === module.path ? module : undefined),
  };
  const [part] = file.findAll(["FunctionDeclaration"], ({ id }) => id.name === "Part");
  return verdictOnCode(part, project, "all");
}

const causesIn = (source, options) =>
  verdictOn(source, options).obstacles.map(
    (one) => `${one.code} ${/`(.*?)`/.exec(blockerOf(one).message)[1]}`,
  );

const showing = (expression, declarations = "") =>
  `${declarations}\nexport function Part({ text, id }) { return <b>{${expression}}</b>; }`;

const COUNT = "let count = 0; export const bump = () => count++;";
const DAY = "const day = new Date(0); export const next = () => day.setDate(2);";
const MONEY =
  "class Money { cents = []; toString() { return this.cents.join(); } } const money = new Money();";
const TIME = 'const time = new Intl.DateTimeFormat("en");';
const STORE = 'import { create } from "zustand"; const useShop = create(() => ({}));';

describe("a call reads what its arguments hold, and calls the functions among them", () => {
  test.each([
    ["new Date(day).getTime()", DAY, "changed-in-place new Date(day)"],
    ["String(day)", DAY, "changed-in-place String(day)"],
    ["Math.max(day, 0)", DAY, "changed-in-place Math.max(day, 0)"],
    ["time.format(day)", DAY + TIME, "changed-in-place time.format(day)"],
    ["String(money)", MONEY, "instance String(money)"],
    ["money + text", MONEY, "instance money + text"],
    ["Number(box)", `${COUNT} const box = { valueOf: () => count };`, "assigned-variable count"],
    [
      "new URLSearchParams(query).size",
      "const query = { page: 1 }; export const next = () => query.page++;",
      "changed-in-place new URLSearchParams(query)",
    ],
    [
      "id.toLocaleString(undefined, options)",
      "const options = {}; export const use = (style) => { options.style = style; };",
      "changed-in-place id.toLocaleString(undefined, options)",
    ],
    ['text.replaceAll("a", fill)', `${COUNT} const fill = () => count;`, "assigned-variable count"],
    ["JSON.stringify(id, fill)", `${COUNT} const fill = () => count;`, "assigned-variable count"],
    ["JSON.parse(text, fill)", `${COUNT} function fill() { return count; }`, "assigned-variable count"],
    ["time.format()", TIME, "clock-or-chance time.format()"],
    ["time.format(id ? 0 : undefined)", TIME, "clock-or-chance time.format(id ? 0 : undefined)"],
    ["time.formatToParts().length", TIME, "clock-or-chance time.formatToParts()"],
    ["process.stdout.columns", "", "global-read process.stdout.columns"],
    ["useShop((shop) => shop.total())", STORE, "unknown-call shop.total()"],
    ["useShop(({ get }) => get(id))", STORE, "unknown-call get(id)"],
    ["useShop((shop) => shop.has(id))", STORE, "unknown-call shop.has(id)"],
    ["<Tag title={money} />", `import { Tag } from "antd"; ${MONEY}`, "instance money"],
  ])("%s is blocked", (expression, declarations, cause) => {
    expect(causesIn(showing(expression, declarations))).toEqual([cause]);
  });

  test.each([
    ["new Date(day).getTime()", "const day = new Date(0);"],
    ["String(id) + Math.max(id, 0)", ""],
    ['text.replace("a", upper)', "const upper = (found) => found.toUpperCase();"],
    ["[1].includes(money)", MONEY],
    ["time.format(id)", TIME],
    ["process.env.MODE", ""],
    ["useShop((shop) => shop.picked.has(id) && shop.rows.filter(Boolean).length)", STORE],
    ["<Tag title={text} />", 'import { Tag } from "antd";'],
  ])("%s passes", (expression, declarations) => {
    expect(causesIn(showing(expression, declarations))).toEqual([]);
  });
});

describe("a snapshot", () => {
  const store = (change) =>
    showing(
      "useSyncExternalStore(subscribe, () => count)",
      `let count = 0; const listeners = new Set();
      const subscribe = (listener) => { listeners.add(listener); return () => listeners.delete(listener); };
      function emit() { for (const listener of listeners) listener(); }
      export function change(quiet) { ${change} }`,
    );

  test.each(["count++; emit();", "count = 1; listeners.forEach((one) => one());"])("follows %s", (change) => {
    expect(causesIn(store(change))).toEqual([]);
  });

  test.each([
    "count++;",
    "emit(); count++;",
    "count++; if (!quiet) emit();",
    "count++; if (quiet) return; emit();",
  ])("may miss %s", (change) => {
    expect(causesIn(store(change))).toEqual(["assigned-variable count"]);
  });
});

describe("rendering again is the signal", () => {
  const boundary = (prop) => `class Boundary extends Component {
      componentDidUpdate(before) { if (before.${prop} !== this.props.${prop}) this.setState({}); }
      render() { return this.props.children; } }
    export function Part({ id }) { return <Boundary id={id}><p /></Boundary>; }`;
  const adjusting = (prop) => `function Reset({ id, children }) {
      const [seen, setSeen] = useState(${prop}); if (seen !== ${prop}) setSeen(${prop}); return children; }
    export function Part({ id }) { return <Reset id={id}><p /></Reset>; }`;
  const OPTIONS = `function Late() { const [all] = useState([]); return all.map((one) => <option key={one} />); }
    const Fixed = () => <option />; const Outer = () => <optgroup><Late /></optgroup>;
    const Select = (props) => <select {...props} />;`;
  const MOTION = `import { motion } from "motion/react"; const slide = { layout: true }; const fade = { animate: {} };
    const Item = ({ id, ...rest }) => <motion.li {...rest} />;
    const Still = ({ layout, ...rest }) => <motion.li {...rest} />;`;

  test.each([
    ["a class that waits for new children", boundary("children"), ["new-dependency this.props.children"]],
    ["a class that waits for a new id", boundary("id"), []],
    ["a render that waits for new children", adjusting("children"), ["new-dependency children"]],
    ["a render that waits for a new id", adjusting("id"), []],
  ])("%s", (_, source, causes) => {
    expect(causesIn(source)).toEqual(causes);
  });

  test.each([
    ["<select value={id}><Late /></select>", OPTIONS, ["late-options select"]],
    ['<select value="a">{id && <><Outer /></>}</select>', OPTIONS, ["late-options select"]],
    ["<Select value={id}><Late /></Select>", OPTIONS, ["late-options select"]],
    ["<select value={id}><Fixed />{[1].map((one) => <option key={one} />)}</select>", OPTIONS, []],
    ["<select><Late /></select>", OPTIONS, []],
    ["<motion.li {...{ ...fade, ...(id ? slide : {}) }} />", MOTION, ["needs-render motion.li"]],
    ['<Item layoutId="a" />', MOTION, ["needs-render motion.li"]],
    ["<Item {...fade} />", MOTION, []],
    ["<Still layout />", MOTION, []],
  ])("%s", (expression, declarations, causes) => {
    expect(causesIn(showing(expression, declarations))).toEqual(causes);
  });
});

describe("the wider grants", () => {
  const holding = (handler) => `export function Part({ rows }) { return rows[0].done; }
    export function App({ id }) {
      const [rows, setRows] = useState([{ done: false }]);
      const last = useRef([]);
      return <p onClick={() => { ${handler} }}><Part rows={rows} /></p>;
    }`;
  const cloning = (props, chip) => `${COUNT} const Chip = ({ tone }) => ${chip};
    export function Part({ children }) { return Children.map(children, (child) => cloneElement(child, ${props})); }
    export const App = () => <Part><Chip /><Chip /></Part>;`;

  test.each([
    cloning('{ tone: "a" }', "tone"),
    `export function Part({ children }) { return React.cloneElement(Children.only(children), { id: "a" }); }
    export const App = () => <Part><input /></Part>;`,
    showing("String.raw`a${id}`"),
    showing("id instanceof Date"),
    showing("globalThis.document?.body && text"),
    showing("<Tag mode={import.meta.env.MODE} />", 'import { Tag } from "antd";'),
    showing("useState(new Date())[0].getFullYear()"),
    showing(
      "useEarly(() => go(), [id])",
      'const useEarly = typeof window === "undefined" ? useEffect : React.useLayoutEffect;',
    ),
    holding("rows.forEach((row) => log(row));"),
    holding("let next = { ...rows[0] }; if (id) next = { ...next, done: true };"),
    `${holding("mark([{}]);")} function mark(all) { for (const one of all) one.done = true; }`,
    `const Day = React.createContext(); export function Part() { return React.useContext(Day).day.getFullYear(); }
    export function App() {
      const [day, setDay] = useState(new Date(0));
      return <Day.Provider value={{ day, pick: (next) => setDay(next) }}><Part /></Day.Provider>;
    }`,
    holding("last.current = [{ done: true }]; setRows(last.current);"),
  ])("are needed, and enough, for %s", (source) => {
    expect(causesIn(source)).not.toEqual([]);
    expect(causesIn(source, { widerGrants: true })).toEqual([]);
  });

  test.each([
    [cloning("{}", "location.hash"), "global-read location.hash"],
    [cloning("{ tone: () => count }", "tone?.()"), "assigned-variable count"],
    [cloning("{ tone: {} }", "useEffect(() => go(), [tone])"), "new-dependency tone"],
    [cloning("{ ref: (node) => go(node) }", "null"), "new-ref (node) => go(node)"],
    ["export function Part({ icon }) { return cloneElement(icon); }", "unknown-call cloneElement(icon)"],
    [
      showing("useEarly(() => go())", "const useEarly = go ? useEffect : React.useLayoutEffect;"),
      "every-update useEarly",
    ],
    [showing("useState(count++)[0]", COUNT), "write-in-render count"],
    [holding("rows.forEach((row) => { row.done = true; });"), "may-be-changed rows[0].done"],
    [
      holding("let next = { rows }; if (id) next = { ...next, id }; next.rows[0].done = true;"),
      "may-be-changed rows[0].done",
    ],
    [
      `${holding("const all = []; all.push(rows[0]); mark(all);")} function mark(all) { all[0].done = true; }`,
      "may-be-changed rows[0].done",
    ],
    [holding("last.current = [new Row()]; setRows(last.current);"), "instance rows[0].done"],
    [holding("last.current.push({}); setRows(last.current);"), "changed-in-place rows[0]"],
    [holding("fill(last); setRows(last.current);"), "ref-read rows[0]"],
    [
      `${holding("mark([{}]); register(mark);")} function mark(all) { all[0].done = true; }`,
      "may-be-changed rows[0].done",
    ],
  ])("do not cover %s", (source, cause) => {
    expect(causesIn(source, { widerGrants: true })).toEqual([cause]);
  });
});

describe("inline calls", () => {
  test.each([
    ["memo.part.lazy(() => <i>{location.hash}</i>, [id], id)", ["global-read location.hash"]],
    ["memo.part.lazy(() => <i>{text}</i>, [text])", []],
    ["<Child go={memo.go.handler(() => location.assign(text), id)} />", []],
    ["<Child go={() => location.assign(text)} />", ["new-dependency go"]],
    ["memo.go.handler(() => text)()", ["unknown-call memo.go.handler(() => text)()"]],
  ])("%s", (expression, causes) => {
    const child = "const Child = ({ go }) => useEffect(() => go(), [go]);";
    expect(causesIn(showing(expression, child))).toEqual(causes);
  });
});

describe("inline-memo-trust", () => {
  const linesTrustedIn = (source, options) => {
    const { obstacles, trusted } = verdictOn(source, options);
    return [...obstacles.map(({ code }) => code), ...trusted.map(({ line }) => line)];
  };
  const body = (code, declarations = "") => `${declarations} export function Part({ id }) {\n${code}\n}`;

  test.each([
    ["above a read", body("// inline-memo-trust\nreturn location.hash;"), [2]],
    ["after a read, with a reason", body("return location.hash; // inline-memo-trust: fixed"), [2]],
    ["above a broken line", body("// inline-memo-trust\nconst a =\nlocation.hash;"), [2]],
    ["in JSX", body("return <b>\n{/* inline-memo-trust -- fixed */}\n{location.hash}\n</b>;"), [3]],
    ["after a child in JSX", body("return <b>\n{location.hash} {/* inline-memo-trust */}\n{id}</b>;"), [3]],
    [
      "before a read on its line",
      body("return <b title={/* inline-memo-trust */ location.hash}\nid={id} />;"),
      [2],
    ],
    [
      "above a prop",
      body("return <b\n// inline-memo-trust\nid={location.hash}\ntitle={Date.now()} />;"),
      ["clock-or-chance", 3],
    ],
    [
      "above a call",
      body("// inline-memo-trust\nconst a = now();\nreturn a.b;", "const now = () => window.clock;"),
      [2],
    ],
    [
      "above one of two calls",
      body("// inline-memo-trust\nnow();\nnow();", "const now = () => window.clock;"),
      ["global-read", 2],
    ],
    [
      "above an import",
      body("return useThing().a.b();", '\n// inline-memo-trust\nimport { useThing } from "thing";\n'),
      [2],
    ],
    [
      "above a declaration",
      body("return table[id].a;", "\n// inline-memo-trust\nconst table = new Proxy({}, {});\n"),
      [2],
    ],
    ["above a variable", body("return count;", `\n// inline-memo-trust\n${COUNT}\n`), [2]],
    [
      "above a change in place",
      body(
        "return day.getTime();",
        "const day = new Date(0); const clear = (date) => {\n// inline-memo-trust\ndate.setHours(0);\n};\nexport const go = () => clear(day);",
      ),
      [2],
    ],
    ["above what needs none", body("// inline-memo-trust\nreturn id.name;"), []],
    [
      "above another line",
      body("// inline-memo-trust\nconst a = id;\nreturn location.hash;"),
      ["global-read"],
    ],
    ["above a component", body("return location.hash;", "\n// inline-memo-trust\n"), ["global-read"]],
    [
      "above an element with children",
      body("// inline-memo-trust\nreturn <b>\n{location.hash}</b>;"),
      ["global-read"],
    ],
    [
      "above an element of the project",
      body("// inline-memo-trust\nreturn <Tab />;", "const Tab = () => location.hash;"),
      ["global-read"],
    ],
    ["misspelt", body("// inline-memo-trusted\nreturn location.hash;"), ["global-read"]],
  ])("%s", (_, source, outcome) => {
    expect(linesTrustedIn(source)).toEqual(outcome);
  });

  test("above the import of a component, or in another module", () => {
    const other =
      "export const Tab = () => location.hash;\n// inline-memo-trust: set once\nexport let mode; export const set = () => { mode = 1; };";
    const source = body(
      "return <Tab a={mode} />;",
      'import { mode } from "./other";\n// inline-memo-trust\nimport { Tab } from "./other";\n',
    );
    const { obstacles, trusted } = verdictOn(source, { other });
    expect(obstacles).toEqual([]);
    expect(trusted).toEqual([
      { path: path.resolve("case.jsx"), line: 2, text: "inline-memo-trust" },
      { path: path.resolve("other.js"), line: 2, text: "inline-memo-trust: set once" },
    ]);
  });
});

test("a wrapper inside `memo` is read too", () => {
  const wrapper = `const withHash = (Inner) => (props) => <Inner {...props} hash={location.hash} />;
    const Tab = memo(withHash(({ hash }) => hash));`;
  expect(causesIn(showing("<Tab />", wrapper))).toEqual(["global-read location.hash"]);
});

test("all blockers are listed, each once, and a call stands for its result", () => {
  const source = `import { useThing } from "thing"; const Tab = () => location.hash;
    export function Part() { const { a } = useThing(); return <><Tab /><Tab />{a.b}{useRef().current.top}</>; }`;
  expect(causesIn(source).sort()).toEqual([
    "global-read location.hash",
    "package-call useThing()",
    "ref-read useRef().current",
  ]);
});

test("the list of blockers is bounded", () => {
  const reads = Array.from({ length: 100 }, (_, index) => `window.a${index}`);
  expect(causesIn(showing(`[${reads.join()}]`))).toHaveLength(30);
});

test("a skip gives the route from the site to the read", () => {
  const source = `${IMPORTS}
const hash = () => location.hash;
const Tab = () => hash();
const Bar = memo(() => <Tab />);
export const A = () => <Bar style={{ top: 0 }} />;`;
  const [{ remedy, blockers }] = run("wrap-props", source).skipped;
  expect(blockers).toMatchObject([{ code: "global-read", line: 2, column: 20, remedy }]);
  expect(remedy).toBe(BLOCKERS["global-read"].remedy);
  expect(blockers[0].route.map(({ line, text }) => `${line} ${text}`)).toEqual([
    "5 <Bar>",
    "4 <Tab>",
    "3 hash()",
    "2 location.hash",
  ]);
});

test("lines are those of the file as it was, also after to-inline has moved them", () => {
  const source = `import { memo, useCallback } from "react";
export function A({ go }) {
  const leave = useCallback(() => go(1), [go]);
  const press = useCallback(() => go(), [go]);
  return <p onBlur={leave} onClick={press}><Tab style={{ top: 0 }} /><Query style={{ top: 1 }} /></p>;
}
const Tab = memo(() => location.hash);
const Query = memo(() => location.search); // inline-memo-trust`;
  const { changes, skipped } = run("migrate", source);
  expect(skipped).toMatchObject([{ message: expect.stringContaining("on line 7"), blockers: [{ line: 7 }] }]);
  expect(changes.flatMap(({ trusted = [] }) => trusted)).toMatchObject([{ line: 8 }]);
});

test("a chain of 3,000 components is followed to its end", () => {
  const chain = Array.from({ length: 3000 }, (_, index) => `const C${index} = () => <C${index + 1} />;`);
  const source = showing("<C0 />", `${chain.join("\n")} const C3000 = () => location.hash;`);
  expect(causesIn(source)).toEqual(["global-read location.hash"]);
});

test("an imported constant may be undefined", () => {
  const source = showing(
    "<Tag mode={FLAG} />",
    'import { Tag } from "antd"; import { FLAG } from "./other";',
  );
  expect(causesIn(source, { other: "export const FLAG = undefined;" })).toEqual([]);
});

test("each code has a remedy of its own, and is in the docs", () => {
  const docs = fs.readFileSync(path.join(__dirname, "../../docs/wrap-props.md"), "utf8");
  const remedies = Object.values(BLOCKERS).map(({ remedy }) => remedy);
  expect(new Set(remedies).size).toBe(remedies.length);
  expect(Object.keys(BLOCKERS).filter((code) => !docs.includes(`\`${code}\``))).toEqual([]);
});
