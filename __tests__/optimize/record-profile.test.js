// What `profile` says about time, causes and interactions. The apps spend their time on a fake clock.
const fs = require("node:fs");
const { isNoise } = require("../../dist/bin/profile/noise");
const { app, rowsNamed } = require("./recording");

const IMPORTS = 'import { createContext, useContext, useRef, useState } from "react";\n';

function recorded(source, options, more) {
  const folder = app({ "src/App.jsx": IMPORTS + source, ...more });
  folder.record("profile", { FAKE_CLOCK: "1", ...options });
  return folder;
}

const SHOP = `const Shop = createContext();
function Store({ children }) {
  const [count, setCount] = useState(0);
  return <Shop.Provider value={{ count, theme: "dark", limits: [1], add: () => setCount(count + 1) }}>{children}</Shop.Provider>;
}
function Chart() {
  spend(50);
  return <p>{useContext(Shop).theme}</p>;
}
function SaveButton() {
  const { count, add } = useContext(Shop);
  spend(1);
  return <button onClick={add}>{count}</button>;
}
export default function App() {
  return <Store><Chart /><SaveButton /></Store>;
}
`;

test.each(["", "-18"])(
  "a slow consumer has its row, its cause, its interaction and advice in React%s",
  (react) => {
    const folder = recorded(SHOP, { react });
    const { components, interactions, advice } = folder.json("profile profile");
    expect(components[0]).toMatchObject({
      component: { name: "Chart" },
      renders: 3,
      time: 150,
      causes: [{ kind: "context", name: "Shop", changed: ["count"], renewed: ["limits", "add"] }],
    });
    expect(rowsNamed(folder.profileIn("profile"), "Chart")[0].causes[0].functions).toEqual(["add"]);
    expect(interactions[0]).toMatchObject({
      event: "click",
      target: { component: { name: "SaveButton" } },
      count: 3,
    });
    expect(advice).toMatchObject([{ kind: "split-context", changed: ["count"], used: ["theme"], time: 150 }]);

    const { stdout } = folder.run("profile profile");
    expect(stdout).toMatch(
      /98% +3 +150 ms +█+ +Chart +src\/App.jsx:7 +context Shop \(count changed; limits, add new/,
    );
    expect(stdout).toMatch(/3 +9 +0 +153 ms +click on SaveButton in App/);
    expect(stdout).toContain("Split the context `Shop` (src/App.jsx:3): keep `count` apart from `theme`.");
  },
);

test("one slow render makes no row costly, and waste is ranked by time", () => {
  const folder = recorded(`let renders = 0;
const Paused = () => (spend(++renders === 3 ? 500 : 1), <i />);
const Slow = () => (spend(20), <i />);
const Many = () => <i />;
export default function App() {
  const [count, setCount] = useState(0);
  return <main><button onClick={() => setCount(count + 1)} /><Paused /><Slow /><Many /><Many /></main>;
}`);
  const { summary, waste, interactions } = folder.json("profile profile");
  expect(waste.map((row) => [row.component.name, row.avoidableTime])).toEqual([
    ["Slow", 60],
    ["Paused", 3],
    ["Many", 0],
  ]);
  expect([summary.time, interactions[0].time]).toEqual([63, 63]);
  expect(folder.run("profile profile").stdout).toContain("499 ms in `Paused`");
});

test("props are counted by how they differed", () => {
  const folder = recorded(`const Card = () => null;
export default function App() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}><Card isFirst={count === 0} style={{}} onPick={() => {}} /></button>;
}`);
  expect(rowsNamed(folder.profileIn("profile"), "Card")[0]).toMatchObject({
    changedProps: [["isFirst", 1]],
    functionProps: [["onPick", 3]],
  });
});

test("a state or a store is named through custom hooks, and between those of packages", () => {
  const folder = recorded(
    `import { createStore } from "redux";
import { Provider, useDispatch, useSelector } from "react-redux";
import { useForm } from "react-hook-form";
import { useCounter } from "./counter";
const store = createStore((state = { user: "a", total: 0 }, { type }) => type === "add" ? { ...state, total: state.total + 1 } : state);
function Page() {
  const form = useForm();
  const box = useRef();
  const [idle] = useState(0);
  const increment = useCounter();
  const dispatch = useDispatch();
  const user = useSelector((state) => state.user);
  const total = useSelector((state) => state.total);
  return <button onClick={() => (increment(), dispatch({ type: "add" }))} />;
}
export default function App() {
  return <Provider store={store}><Page /></Provider>;
}`,
    {},
    {
      "src/counter.js": `import { useId, useReducer } from "react";
export const useCounter = () => {
  const [clicks, increment] = useReducer((n) => n + 1, 0);
  useId();
  return increment;
};`,
    },
  );
  const { causes } = folder.json("profile profile").components.find((row) => row.component.name === "Page");
  expect(
    causes
      .slice(0, 2)
      .map(({ kind, name }) => `${kind} ${name}`)
      .sort(),
  ).toEqual(["state clicks", "store total"]);
});

test("advice names a state to move, closed content, and what mounts again", () => {
  const folder = recorded(`const Heavy = () => (spend(40), <p />);
const Modal = ({ open, children }) => open && children;
const Settings = () => (spend(20), <Modal open={false}><p /></Modal>);
const Keyed = () => (spend(10), <p />);
export default function App() {
  const [text, setText] = useState("");
  const Inner = () => <b>{text}</b>;
  return <main><button onClick={() => setText(text + "a")} /><Heavy /><Settings /><div key={text}><Keyed /></div><Inner /></main>;
}`);
  expect(folder.json("profile profile").advice).toMatchObject([
    { kind: "move-state", state: { name: "text" }, time: 180 },
    { kind: "mount-when-open", component: { name: "Settings" }, time: 60 },
    { kind: "remounts", component: { name: "Keyed" }, renders: 3, time: 30, isDeclaredInside: false },
    { kind: "remounts", component: { name: "Inner" }, renders: 3, isDeclaredInside: true },
  ]);
  expect(folder.run("profile profile --format markdown").stdout).toContain(
    "- `Inner` in `App` (`src/App.jsx:6`) mounted again 3 times",
  );
});

describe("with one recording of the shop", () => {
  let folder, profile;
  beforeAll(() => {
    folder = recorded(SHOP);
    profile = folder.profileIn("profile");
    folder.record("longer", { FAKE_CLOCK: "1", ROUNDS: "6" });
  });

  test("a folder adds up", () => {
    folder.write({ "two/a.json": JSON.stringify(profile), "two/b.json": JSON.stringify(profile) });
    const { components, interactions } = folder.json("profile two");
    expect(components[0]).toMatchObject({ time: 300, causes: [{ name: "Shop", renders: 6 }] });
    expect(interactions[0]).toMatchObject({ count: 6, renders: 18 });
  });

  test("version 1 opens, and makes a folder version 1", () => {
    const rows = profile.rows.map(({ component, owner, isMemoized, mounts, renders, time }) => {
      return {
        component,
        owner,
        isMemoized,
        mounts,
        renders,
        time,
        wasted: 0,
        unexplained: 0,
        unstableProps: [],
      };
    });
    const old = JSON.stringify({ ...profile, version: 1, rows, interactions: undefined });
    folder.write({ "mixed/a.json": old, "mixed/b.json": JSON.stringify(profile) });
    expect(folder.json("profile mixed/a.json")).toMatchObject({ profileVersion: 1, summary: { renders: 9 } });
    expect(folder.json("profile mixed")).toMatchObject({ profileVersion: 1, summary: { renders: 18 } });
  });

  test.each([
    ["rows", (good) => ({ rows: good.rows.map((row) => ({ ...row, causes: [{ kind: "state" }] })) })],
    ["interactions", () => ({ interactions: [{ event: "click", row: 99 }] })],
  ])("damaged %s are refused", (list, spoil) => {
    folder.write({ "bad.json": JSON.stringify({ ...profile, ...spoil(profile) }) });
    expect(folder.run("profile bad.json")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`"${list}"`),
    });
  });

  test("a faster machine is no result, and twice the work is one", () => {
    const rows = profile.rows.map((row) => ({ ...row, time: row.time * 0.19 }));
    folder.write({ "fast.json": JSON.stringify({ ...profile, rows }) });
    expect(folder.run("profile profile fast.json").stdout).toMatch(/within noise +time in them/);
    expect(folder.run("profile profile longer").stdout).toMatch(/\+100% +time in them/);
  });

  test("a component that alone got faster is a result", () => {
    const [chart] = rowsNamed(profile, "Chart");
    const rows = profile.rows.map((row) => (row === chart ? { ...row, time: 15 } : row));
    folder.write({ "tuned.json": JSON.stringify({ ...profile, rows }) });
    expect(folder.json("profile profile tuned.json").isTimeNoise).toBe(false);
  });

  test.each([
    ["profile longer --fail-above 99.5", 1, "grew from 9 to 18"],
    ["profile longer --fail-above 100", 0, ""],
    ["longer profile --fail-above 0", 0, ""],
    ["profile --fail-above 5", 2, "needs two recordings"],
    ["profile longer --fail-above much", 2, "takes a percentage"],
  ])("profile %s ends with %i", (args, status, message) => {
    expect(folder.run(`profile ${args}`)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});

test.each([
  [[100], [60], true],
  [[100], [40], false],
  [[10], [1], true],
  [[1000, 1100, 1050], [800, 820, 790], false],
  [[1000, 1100, 810], [800, 820, 790], true],
  [[], [100], true],
])("the times %j and %j are noise: %s", (before, after, expected) => {
  expect([isNoise(before, after), isNoise(after, before)]).toEqual([expected, expected]);
});

describe("after a file is renamed", () => {
  const ROW = "export const Row = () => <p />;\n";
  const SOURCE = `import { Row } from "./list/Row";
export default function App() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}><Row /></button>;
}`;

  test.each(["src/table/Row.jsx", "src/Other.jsx", "admin/src/list/Row.jsx"])(
    "the profile is stale, and not matched to %s",
    (other) => {
      const folder = recorded(SOURCE, {}, { "src/list/Row.jsx": ROW, [other]: ROW });
      expect(folder.json("profile profile").waste[0].component.path).toBe("src/list/Row.jsx");
      fs.rmSync(folder.at("src/list/Row.jsx"));
      folder.write({
        "src/list/Line.jsx": ROW.replace("Row", "Line"),
        "src/App.jsx": IMPORTS + SOURCE.replaceAll("Row", "Line"),
      });
      const { stdout, stderr } = folder.run("profile profile --format json");
      expect(JSON.parse(stdout).waste[0].component).toEqual({ name: "Row" });
      expect(stderr).toContain("The profile is stale: the project no longer has src/list/Row.jsx.");
      expect(folder.run("optimize . --profile profile --dry").stderr).toContain("The profile is stale");
    },
  );

  test("the paths of another machine, or of a dev server among absolute ones, are not stale", () => {
    const [path, other] = ["src/[id]/Row.jsx", "src/table/Row.jsx"];
    const folder = recorded(SOURCE.replace("list", "[id]"), {}, { [path]: ROW, [other]: ROW });
    const profile = folder.profileIn("profile");
    for (const files of [
      { App: "/ci/build/src/App.jsx", Row: `/ci/build/${path}` },
      { App: folder.at("src/App.jsx"), Row: "/src/%5Bid%5D/Row.jsx" },
      { App: folder.at("src/App.jsx"), Row: `/(app-pages-browser)/./${path}` },
    ]) {
      const components = profile.components.map((one) => ({ ...one, file: files[one.name] }));
      folder.write({ "moved.json": JSON.stringify({ ...profile, components }) });
      expect(folder.json("profile moved.json")).toMatchObject({
        staleFiles: [],
        waste: [{ component: { path } }],
      });
    }
  });
});
