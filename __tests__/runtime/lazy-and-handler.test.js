/** @jest-environment jsdom */
const { execFileSync } = require("node:child_process");
const babel = require("@babel/core");
const fc = require("fast-check");
const React = require("react");
const { createRoot } = require("react-dom/client");
const useInlineMemo = require("../../runtime");
const { SETTINGS } = require("./agreement");

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const h = React.createElement;

/** A function that renders with an input, and gives what `useResult` made of it. */
function mountHook(useResult) {
  let result;
  function Probe({ input }) {
    const own = useResult(useInlineMemo(), input);
    React.useLayoutEffect(() => void (result = own));
    return null;
  }
  const root = createRoot(document.createElement("div"));
  return (input) => {
    React.act(() => root.render(h(Probe, { input })));
    return result;
  };
}

test("a factory runs only when its deps change", () => {
  const runs = [];
  const render = mountHook((memo, n) => memo.a.lazy(() => runs.push(n), [n]));
  [1, 1, 2, 2, 1].forEach(render);
  expect(runs).toEqual([1, 2, 1]);
});

test("a factory that throws leaves nothing behind", () => {
  const render = mountHook((memo, fails) => {
    try {
      return memo.a.lazy(() => (fails ? JSON.parse("") : "made"), [], "id");
    } catch {
      return "failed";
    }
  });
  expect([true, false, true].map(render)).toEqual(["failed", "made", "made"]);
});

test("a handler passes this, arguments, result and errors through", () => {
  const render = mountHook((memo, fn) => memo.a.handler(fn));
  const press = render(() => JSON.parse(""));
  expect(press).toThrow(SyntaxError);
  render(function (...given) {
    return [this, ...given];
  });
  expect(press.call({ id: 0 }, 1, 2)).toEqual([{ id: 0 }, 1, 2]);
});

test("an optional handler that is absent stays absent", () => {
  const render = mountHook((memo, fn) => memo.a.handler(fn));
  expect([undefined, () => 1, null].map(render)).toEqual([undefined, expect.any(Function), null]);
});

test("a dropped handler keeps its last function, and an item that returns starts anew", () => {
  const render = mountHook((memo, { ids, n }) => ids.map((id) => memo.a.handler(() => `${id}${n}`, id)));
  const [first] = render({ ids: ["a", "b"], n: 1 });
  render({ ids: ["a", "b"], n: 2 });
  render({ ids: ["b"], n: 3 });
  const [again] = render({ ids: ["a", "b"], n: 4 });
  expect([first(), again()]).toEqual(["a2", "a4"]);
});

test.each([
  ["lazy", (memo) => memo.a.lazy(() => 1, [])],
  ["handler", (memo) => memo.a.handler(() => 1)],
])("a second %s call with no id throws", (_form, call) => {
  const memo = mountHook((own) => own)();
  call(memo);
  expect(() => call(memo)).toThrow("memo.a() was called twice");
});

test("a render prop that a child calls on its own gets the right values and handlers", () => {
  let scrollTo;
  let shown;
  function List({ renderRow }) {
    const [top, setTop] = React.useState(0);
    const row = renderRow(top);
    React.useLayoutEffect(() => void ([scrollTo, shown] = [setTop, row]));
    return null;
  }
  function Page() {
    const memo = useInlineMemo();
    const renderRow = (top) => [memo.row.lazy(() => top, [top], "id"), memo.row.handler(() => top, "id")];
    return h(List, { renderRow });
  }
  React.act(() => createRoot(document.createElement("div")).render(h(Page)));
  React.act(() => scrollTo(5));
  expect([shown[0], shown[1]()]).toEqual([5, 5]);
});

test("what rows that are gone held can be collected", () => {
  const script = `
    const { window } = new (require("jsdom").JSDOM)("");
    Object.assign(globalThis, { window, document: window.document, navigator: window.navigator });
    const React = require("react");
    const useInlineMemo = require("../../runtime");
    function List({ rows }) {
      const memo = useInlineMemo();
      rows.forEach((row) => memo.row.lazy(() => [row, memo], [memo.row.handler(() => row, row)], row));
      return null;
    }
    const root = require("react-dom/client").createRoot(document.createElement("div"));
    const seen = [];
    for (let round = 0; round < 200; round++) {
      const rows = Array.from({ length: 10 }, () => ({}));
      seen.push(...rows.map((row) => new WeakRef(row)));
      require("react-dom").flushSync(() => root.render(React.createElement(List, { rows })));
    }
    setTimeout(() => {
      gc();
      console.log(seen.filter((row) => row.deref()).length);
      root.unmount();
    });`;
  const options = { cwd: __dirname, env: { ...process.env, NODE_ENV: "production" }, encoding: "utf8" };
  const alive = Number(execFileSync(process.execPath, ["--expose-gc", "-e", script], options));
  // React itself holds the props of the last two renders.
  expect(alive).toBeGreaterThanOrEqual(10);
  expect(alive).toBeLessThanOrEqual(20);
});

describe("in a component that React Compiler compiles", () => {
  const SOURCE = `function List({ rows, picked, title, onPick }) {
    const memo = useInlineMemo();
    const clear = memo.clear.handler(() => onPick(title));
    return <div>
      {memo.head.lazy(() => <Row label={title} onPick={clear} />, [title, clear])}
      {rows.map((row) => {
        const pick = memo.pick.handler(() => onPick(row + " after " + picked), row);
        const label = row === picked ? row + "!" : row;
        return memo.row.lazy(() => <Row key={row} label={label} onPick={pick} />, [row, label, pick], row);
      })}
    </div>;
  }`;
  const { code } = babel.transformSync(SOURCE, {
    filename: "list.js",
    configFile: false,
    presets: ["@babel/preset-react"],
    plugins: ["babel-plugin-react-compiler", "@babel/plugin-transform-modules-commonjs"],
  });
  // Few lists, each with one identity, so that the compiler often skips the loop.
  const step = fc.record({
    rows: fc.constantFrom([], ["a", "b"], ["b", "a", "c"]),
    picked: fc.constantFrom("a", "a", "b"),
    title: fc.constantFrom("One", "Two"),
  });

  test.each([React.Fragment, React.StrictMode])(
    "only new labels render, and clicks are fresh (%#)",
    (Mode) => {
      expect(code).toContain("compiler-runtime");
      const rendered = new Set();
      function Row({ label, onPick }) {
        rendered.add(label);
        return h("button", { onClick: onPick }, label);
      }
      const load = new Function("require", "React", "useInlineMemo", "Row", `${code}\nreturn List;`);
      const List = load(require, React, useInlineMemo, Row);

      const property = fc.property(fc.array(step, { minLength: 3 }), (steps) => {
        const node = document.createElement("div");
        const root = createRoot(node);
        const picks = [];
        const onPick = (text) => picks.push(text);
        let before = [];
        for (const { rows, picked, title } of steps) {
          rendered.clear();
          React.act(() => root.render(h(Mode, null, h(List, { rows, picked, title, onPick }))));
          const buttons = [...node.querySelectorAll("button")];
          const labels = [title, ...rows.map((row) => (row === picked ? `${row}!` : row))];
          expect(buttons.map((button) => button.textContent)).toEqual(labels);
          expect([...rendered]).toEqual(labels.filter((label) => !before.includes(label)));
          buttons.forEach((button) => button.click());
          expect(picks.splice(0)).toEqual([title, ...rows.map((row) => `${row} after ${picked}`)]);
          before = labels;
        }
        React.act(() => root.unmount());
      });
      fc.assert(property, { ...SETTINGS, numRuns: 50 });
    },
  );
});
