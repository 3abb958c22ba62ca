/** @jest-environment jsdom */
const fc = require("fast-check");
const React = require("react");
const { createRoot } = require("react-dom/client");
const useReleased = require("../../__testfixtures__/runtime/0.2.1");
const useInlineMemo = require("../../runtime");
const { agreement, scriptsOf, SETTINGS } = require("./agreement");
const { listAgreement, listScriptsOf } = require("./list-agreement");

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const h = React.createElement;
const forever = new Promise(() => {});
const act = (work) => React.act(async () => work());

function mount() {
  const node = document.createElement("div");
  const root = createRoot(node);
  return { node, render: (element) => root.render(element), unmount: () => root.unmount() };
}

describe("agreement with useMemo when React discards or repeats renders", () => {
  const renderer = { React, mount, act };
  const property = (...given) => fc.asyncProperty(scriptsOf(fc), agreement(renderer, ...given));

  test.each([
    ["any key", () => useInlineMemo(), React.Fragment],
    ["explicit keys, in StrictMode", () => useInlineMemo("one", "two"), React.StrictMode],
  ])("holds with %s", (_name, useHook, Mode) => fc.assert(property(useHook, Mode), SETTINGS));

  test("fails for the released 0.2.1", async () => {
    const result = await fc.check(property(useReleased, React.Fragment, { hasLazy: false }), {
      ...SETTINGS,
      endOnFailure: true,
    });
    expect(result.errorInstance.code).toBe("ERR_ASSERTION");
  });
});

describe("agreement of a list's calls with useMemo and with fresh handlers", () => {
  const property = (useHook, Mode) =>
    fc.asyncProperty(listScriptsOf(fc), listAgreement({ React, mount, act }, useHook, Mode));

  test.each([
    ["any key", () => useInlineMemo(), React.Fragment],
    ["explicit keys, in StrictMode", () => useInlineMemo("whole", "row"), React.StrictMode],
  ])("holds with %s", (_name, useHook, Mode) => fc.assert(property(useHook, Mode), SETTINGS));

  test("fails for a handler that takes its function during the render", async () => {
    function useEager() {
      const { row } = useInlineMemo();
      const [ref] = React.useState({ stable: () => ref.fn() });
      return { row, whole: { handler: (fn) => Object.assign(ref, { fn }).stable } };
    }
    const result = await fc.check(property(useEager, React.Fragment), { ...SETTINGS, endOnFailure: true });
    expect(result.errorInstance.code).toBe("ERR_ASSERTION");
  });
});

describe.each([
  ["this runtime", useInlineMemo, true],
  ["the released 0.2.1", useReleased, false],
])("with %s", (_name, useHook, isRight) => {
  test(`an effect on a deferred value ${isRight ? "runs once" : "runs on every keystroke"}`, async () => {
    const searches = [];
    function Results({ query }) {
      React.useEffect(() => void searches.push(query.text), [query]);
      return query.text === "" ? null : React.use(forever);
    }
    function Search({ typed }) {
      const text = React.useDeferredValue(typed);
      return h(React.Suspense, null, h(Results, { query: useHook().query({ text }, [text]) }));
    }
    const { render } = mount();
    for (const typed of ["", "a", "ab", "abc"]) await act(() => render(h(Search, { typed })));
    expect(searches).toEqual(isRight ? [""] : ["", "", ""]);
  });
});

test("a render prop on screen keeps its value while a transition waits", async () => {
  const shown = [];
  let refresh;
  function List({ renderRow, page }) {
    refresh = React.useReducer((count) => count + 1, 0)[1];
    const row = renderRow();
    React.useLayoutEffect(() => void shown.push(row));
    return page === 1 ? null : React.use(forever);
  }
  function Page({ page }) {
    const memo = useInlineMemo();
    return h(React.Suspense, null, h(List, { page, renderRow: () => memo.row({ page }, [page]) }));
  }
  const { render } = mount();
  await act(() => render(h(Page, { page: 1 })));
  await act(() => React.startTransition(() => render(h(Page, { page: 2 }))));
  // A second call between two renders of the owner throws in development.
  const production = jest.spyOn(React, "createElement").mockReturnValue({});
  await act(() => refresh());
  production.mockRestore();
  expect(shown).toEqual([{ page: 1 }, { page: 1 }]);
  expect(shown[0]).toBe(shown[1]);
});
