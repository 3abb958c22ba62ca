/** @jest-environment jsdom */
const fc = require("fast-check");
const React = require("react");
const { createRoot } = require("react-dom/client");
const usePublished = require("published-use-inline-memo");
const useInlineMemo = require("../../runtime");

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** What `useResult` returned in the render that was committed for each input. */
function renderEach(inputs, useResult, Mode = React.Fragment) {
  const results = [];
  function Probe({ input, step }) {
    const result = useResult(input);
    React.useLayoutEffect(() => void (results[step] = result));
    return null;
  }
  const root = createRoot(document.createElement("div"));
  inputs.forEach((input, step) =>
    React.act(() =>
      root.render(React.createElement(Mode, null, React.createElement(Probe, { input, step }))),
    ),
  );
  React.act(() => root.unmount());
  return results;
}

const renderOnce = (useResult) => renderEach([null], useResult)[0];
/** For each value, the first position that holds the same object. */
const identities = (values) => values.map((value) => values.indexOf(value));

describe("the defect", () => {
  const COLORS = ["red", "green", "blue", "blue"];
  const shownWith = (useHook, Mode) =>
    renderEach(COLORS, (color) => useHook().s({ color }, [color]).color, Mode);

  test("the published 0.2.0 is one render late", () => {
    expect(shownWith(usePublished)).toEqual(["red", "red", "green", "blue"]);
  });

  test("StrictMode hides that", () => {
    expect(shownWith(usePublished, React.StrictMode)).toEqual(COLORS);
  });

  test("the corrected runtime is not late", () => {
    expect(shownWith(useInlineMemo)).toEqual(COLORS);
  });
});

describe("agreement with useMemo over random deps", () => {
  const dependency = fc.constantFrom(0, -0, NaN, "", null, undefined, {}, {});
  // Half of the steps keep a dependency, so that runs of equal deps are common.
  const sequences = fc
    .array(fc.array(fc.option(fc.tuple(dependency), { freq: 2 }), { minLength: 3, maxLength: 3 }), {
      minLength: 2,
      maxLength: 12,
    })
    .map((steps) => {
      let deps = [0, 0, 0];
      return steps.map((step) => (deps = deps.map((kept, index) => (step[index] ? step[index][0] : kept))));
    });

  const agreement = (useHook, Mode) =>
    fc.property(sequences, (sequence) => {
      const results = renderEach(
        sequence,
        ([a, b, c]) => {
          const memo = useHook();
          return {
            actual: [memo.one({ a }, [a]), memo.two({ b, c }, [b, c]), memo.none({ a }, [])],
            expected: [
              React.useMemo(() => ({ a }), [a]),
              React.useMemo(() => ({ b, c }), [b, c]),
              React.useMemo(() => ({ a }), []),
            ],
          };
        },
        Mode,
      );
      const [actual, expected] = ["actual", "expected"].map((side) => results.flatMap((each) => each[side]));
      expect(actual).toEqual(expected);
      expect(identities(actual)).toEqual(identities(expected));
    });
  const SETTINGS = { seed: 20190812, numRuns: 200 };

  test.each([
    ["any key", () => useInlineMemo(), React.Fragment],
    ["any key, in StrictMode", () => useInlineMemo(), React.StrictMode],
    ["explicit keys", () => useInlineMemo("one", "two", "none"), React.Fragment],
    ["explicit keys, in StrictMode", () => useInlineMemo("one", "two", "none"), React.StrictMode],
  ])("holds with %s", (_name, useHook, Mode) => fc.assert(agreement(useHook, Mode), SETTINGS));

  test("fails for the published 0.2.0", () => {
    expect(fc.check(agreement(usePublished), { ...SETTINGS, endOnFailure: true }).failed).toBe(true);
  });
});

describe.each([
  ["any key", () => useInlineMemo()],
  ["explicit keys", (key) => useInlineMemo(key)],
])("with %s", (_name, useMemoFor) => {
  test.each(["__proto__", "toString", "constructor", "hasOwnProperty", "then", "", "a b", 0, Symbol("key")])(
    "%p is a key",
    (key) => {
      const values = renderEach([1, 1, 2], (n) => useMemoFor(key)[key]({ n }, [n]));
      expect(values).toEqual([{ n: 1 }, { n: 1 }, { n: 2 }]);
      expect(identities(values)).toEqual([0, 0, 2]);
    },
  );

  test("the object and its functions are stable, and work when destructured", () => {
    const [first, second] = renderEach([1, 2], (n) => {
      const memo = useMemoFor("a");
      const { a } = memo;
      return { memo, a, value: a(n, [n]) };
    });
    expect([first.memo === second.memo, first.a === second.a, second.value]).toEqual([true, true, 2]);
  });

  test("a change of length is a change", () => {
    const sequence = [[1], [1, undefined], [1], [], []];
    expect(identities(renderEach(sequence, (deps) => useMemoFor("a").a({}, deps)))).toEqual([0, 1, 2, 3, 3]);
  });

  test("a key keeps its value through renders that pass it by", () => {
    const values = renderEach([true, false, true], (isShown) => {
      const memo = useMemoFor("a");
      return isShown && memo.a({}, []);
    });
    expect(identities(values)).toEqual([0, 1, 0]);
  });

  test("two hooks do not share a key", () => {
    expect(renderOnce(() => [useMemoFor("a").a(1, []), useMemoFor("a").a(2, [])])).toEqual([1, 2]);
  });

  test("a second call between two renders throws", () => {
    const { a } = renderOnce(() => ({ a: useMemoFor("a").a }));
    a(1, []);
    expect(() => a(1, [])).toThrow("memo.a() was called twice");
  });

  test.each([undefined, null, "deps"])("deps of %p throw", (deps) => {
    expect(() => renderOnce(() => useMemoFor("a").a(1, deps))).toThrow("memo.a() needs a dependency array");
  });
});

test("a key missing from an explicit list is undefined", () => {
  const memo = renderOnce(() => useInlineMemo("a"));
  expect([memo.b, memo.toString]).toEqual([undefined, undefined]);
});
