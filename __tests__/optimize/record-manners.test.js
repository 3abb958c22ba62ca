// The recorder leaves the app alone, and misses nothing silently.
const fs = require("node:fs");
const vm = require("node:vm");
const { RECORDER, app, rowsNamed } = require("./recording");

const REACTS = [
  ["React 19", ""],
  ["React 18", "-18"],
];

const appAround = (declarations, body, onClick = "") => `import * as React from "react";
${declarations}
export default function App() {
  const [count, setCount] = React.useState(0);
  return <main><button onClick={() => { ${onClick}; setCount(count + 1); }} />${body}</main>;
}
`;

function recorded(source, options) {
  const folder = app({ "src/App.jsx": source });
  folder.record("profile", options);
  const profile = folder.profileIn("profile");
  return { folder, profile, rowOf: (name) => rowsNamed(profile, name)[0] };
}

describe.each(REACTS)("under %s", (_name, react) => {
  test("an effect on a Valtio snapshot runs as often as without the recorder", () => {
    const folder = app({
      "src/App.jsx": `import { useEffect } from "react";
import { proxy, useSnapshot } from "valtio";
const state = proxy({ form: { name: "", meta: { at: 0 } }, other: 0 });
const Child = ({ form }) => <i />;
export default function App() {
  const snap = useSnapshot(state);
  useEffect(() => console.log("effect"), [snap.form]);
  return <main><button onClick={() => state.form.meta.at++} /><button onClick={() => (state.form.name += "a")} /><Child form={snap.form} /></main>;
}
`,
    });
    const plain = folder.record("none", { react, SETTLE: "1", recorder: [] });
    expect(plain.match(/effect/g).length).toBeGreaterThan(3);
    expect(folder.record("profile", { react, SETTLE: "1" })).toBe(plain);
  });

  test("a store that changed without notice, and a swapped component, are unexplained", () => {
    const { rowOf } = recorded(
      appAround(
        `let ticks = 0;
const listeners = new Set();
const never = () => () => {};
const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
const Silent = () => <b>{React.useSyncExternalStore(never, () => ticks)}</b>;
const Told = () => <b>{React.useSyncExternalStore(subscribe, () => ticks)}</b>;
const Done = () => <i />;
const Spinner = () => <i />;
const Status = () => (ticks % 2 ? <Done /> : <Spinner />);`,
        "<Silent /><Told /><Status />",
        "ticks++; listeners.forEach((listener) => listener())",
      ),
      { react },
    );
    expect(rowOf("Silent")).toMatchObject({ wasted: 0, unexplained: 3, causes: [] });
    expect(rowOf("Status")).toMatchObject({ wasted: 0, unexplained: 3 });
    expect(rowOf("Told")).toMatchObject({ unexplained: 0, causes: [{ kind: "store", renders: 3 }] });
  });

  test("a list of 10,000 rows is counted whole", () => {
    const { rowOf } = recorded(
      appAround("const Row = () => null;", "{Array.from({ length: 10000 }, (_, at) => <Row key={at} />)}"),
      { react, ROUNDS: "1" },
    );
    expect(rowOf("Row")).toMatchObject({ mounts: 10_000, wasted: 10_000 });
  });
});

test("no getter runs, and a large array that many share is still seen to be equal", () => {
  const { rowOf } = recorded(
    appAround(
      `const Cell = ({ numbers }) => null;
const Lazy = ({ value }) => null;
const Context = React.createContext();
const lazy = () => ({ get total() { if (new Error().stack.includes("dist/record")) console.error("read"); } });
const cells = (numbers) => Array.from({ length: 200 }, (_, at) => <Cell key={at} numbers={numbers} />);`,
      "{cells(Array(10000).fill(1))}<Context.Provider value={lazy()}><Lazy value={lazy()} /></Context.Provider>",
    ),
  );
  expect(rowOf("Cell")).toMatchObject({ renders: 600, wasted: 600 });
  expect(rowOf("Lazy")).toMatchObject({ wasted: 0, changedProps: [["value", 3]] });
});

test("keys that come from data stay out of the profile", () => {
  const { profile, rowOf } = recorded(
    appAround(
      `const people = (count) => ({ "ann@example.com": { count }, annsmith: {} });
const Context = React.createContext();
const Card = () => (React.useContext(Context), null);
function Table({ count }) {
  const [byName, setByName] = React.useState({});
  React.useEffect(() => setByName(people(count)), [count]);
  return null;
}`,
      `<Context.Provider value={people(count)}><Card size={[1]} {...people(0)} /></Context.Provider><Table count={count} />`,
    ),
  );
  expect(JSON.stringify(profile)).not.toMatch(/example|annsmith/);
  expect(rowOf("Card").unstableProps).toEqual([
    ["size", 3],
    ["…", 3],
  ]);
});

describe("the order of loading", () => {
  const PAGE = `const { window } = new (require("jsdom").JSDOM)("<div></div>");
Object.assign(globalThis, { window: globalThis, self: globalThis, document: window.document, navigator: globalThis.navigator ?? window.navigator });`;
  const RECORD = `require(${JSON.stringify(RECORDER)});`;
  const REACT = `const { createElement } = require("react"), { createRoot } = require("react-dom/client");`;
  const DEVTOOLS = `require("react-devtools-core/backend").initialize();`;
  const RENDER = `const App = () => createElement("p");
require("react-dom").flushSync(() => createRoot(document.querySelector("div")).render(createElement(App)));`;
  const ROOTS = `console.log(__REACT_DEVTOOLS_GLOBAL_HOOK__.getFiberRoots(1).size, "root in DevTools");`;

  function run(steps, env) {
    const folder = app({ "main.cjs": steps.join("\n") });
    const result = folder.spawn(process.execPath, ["main.cjs"], {
      env: { JEST_WORKER_ID: undefined, ...env },
    });
    const profile = folder.has(".inline-memo-profile") && folder.profileIn(".inline-memo-profile");
    return { ...result, mounts: profile ? rowsNamed(profile, "App")[0]?.mounts : 0 };
  }

  test("a production app that is not bundled runs to its end", () => {
    const result = run([PAGE, RECORD, REACT, RENDER], { NODE_ENV: "production" });
    expect(result).toMatchObject({ status: 0, stderr: "", mounts: 1 });
  });

  test("a process without React hears nothing", () => {
    expect(run([PAGE, RECORD])).toMatchObject({ status: 0, stdout: "", stderr: "", mounts: 0 });
  });

  test.each([
    ["after react-devtools-core", [PAGE, DEVTOOLS, RECORD, REACT, RENDER, ROOTS]],
    ["between React and its first render, under DevTools", [PAGE, DEVTOOLS, REACT, RECORD, RENDER, ROOTS]],
    [
      "before react-devtools-core",
      [PAGE, RECORD, DEVTOOLS, REACT, `setTimeout(() => { ${RENDER} ${ROOTS} });`],
    ],
  ])("%s, both work", (_name, steps) => {
    expect(run(steps)).toMatchObject({ status: 0, stdout: "1 root in DevTools\n", stderr: "", mounts: 1 });
  });

  test.each([
    ["was loaded after React", [PAGE, REACT, RECORD, RENDER]],
    ["was loaded before React DevTools", [PAGE, RECORD, DEVTOOLS, REACT, RENDER]],
    ["is disabled", [PAGE, "__REACT_DEVTOOLS_GLOBAL_HOOK__ = { isDisabled: true };", RECORD, REACT, RENDER]],
    ["is disabled", [PAGE, RECORD, "__REACT_DEVTOOLS_GLOBAL_HOOK__.isDisabled = true;", REACT, RENDER]],
    [
      "was replaced",
      [PAGE, RECORD, "__REACT_DEVTOOLS_GLOBAL_HOOK__.onCommitFiberRoot = () => {};", REACT, RENDER],
    ],
  ])("it warns once: %s", (message, steps) => {
    const { status, stderr } = run(steps);
    expect(status).toBe(0);
    expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(message)]);
  });
});

test("without Node and a document, save() prints the profile", () => {
  const log = jest.fn();
  const globals = vm.createContext({ console: { log }, setTimeout() {} });
  vm.runInContext(`${fs.readFileSync(RECORDER, "utf8")};inlineMemoProfile.save()`, globals);
  expect(JSON.parse(log.mock.calls[0][0])).toMatchObject({ format: "inline-memo-profile", version: 2 });
});

test("Expo Router's bundle is not taken for a package", () => {
  const { folder, profile } = recorded(appAround("const Card = () => <p />;", "<Card />"));
  const file = "/node_modules/expo-router/entry.bundle";
  const components = profile.components.map((component) => ({ ...component, file }));
  folder.write({ "expo.json": JSON.stringify({ ...profile, components }) });
  expect(folder.json("profile expo.json").waste[0].component).toMatchObject({ path: "src/App.jsx", line: 2 });
  expect(folder.run("optimize src --profile expo.json --dry")).toMatchObject({ status: 0 });
});
