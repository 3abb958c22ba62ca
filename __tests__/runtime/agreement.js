// The property that the runtime is held to. bench/runtime-matrix.js runs it on other versions of React.
const assert = require("node:assert/strict");

const SETTINGS = { seed: 20190812, numRuns: 200 };
const READY = Object.assign(Promise.resolve(), { status: "fulfilled" });

/** Lists of things that happen to one component. Few distinct deps make returns to earlier ones common. */
function scriptsOf(fc) {
  const dependency = fc.integer({ min: 0, max: 2 });
  const step = fc.record({
    kind: fc.constantFrom("update", "update", "transition", "bail out", "resolve"),
    a: dependency,
    b: dependency,
    // Values that the component sets while it renders, before it settles on `a`.
    detours: fc.array(dependency, { maxLength: 2 }),
    suspends: fc.constantFrom("nowhere", "nowhere", "in a child", "in a child", "in the owner"),
  });
  return fc.array(step, { minLength: 2, maxLength: 10 });
}

/** Plays a script, and compares the committed values of the hook with those of useMemo beside it. */
function agreement({ React, mount, act }, useHook, Mode) {
  const h = React.createElement;
  const startTransition = React.startTransition ?? ((work) => work());

  return async (script) => {
    const commits = [];
    const waiting = [];
    let bailOut = () => {};

    function Child({ values, request }) {
      React.useLayoutEffect(() => void commits.push(values));
      request.read("in a child");
      return null;
    }
    function Owner({ request }) {
      const [, dispatch] = React.useReducer((state) => state, 0);
      React.useLayoutEffect(() => void (bailOut = dispatch));
      const [progress, setProgress] = React.useState({ request, taken: 0 });
      const taken = progress.request === request ? progress.taken : 0;
      if (taken < request.detours.length) setProgress({ request, taken: taken + 1 });
      const a = request.detours[taken] ?? request.a;
      const { b, id } = request;
      const memo = useHook();
      const values = {
        actual: [memo.one({ a, id }, [a]), memo.two({ a, b, id }, [a, b])],
        expected: [React.useMemo(() => ({ a, id }), [a]), React.useMemo(() => ({ a, b, id }), [a, b])],
      };
      request.read("in the owner");
      return h(React.Suspense, { fallback: null }, h(Child, { values, request }));
    }

    const { render, unmount } = mount();
    for (const [id, step] of script.entries()) {
      const request = { ...step, id, read: readerFor(step, waiting, React) };
      const show = () => render(h(Mode, null, h(React.Suspense, { fallback: null }, h(Owner, { request }))));
      const actions = {
        update: show,
        transition: () => startTransition(show),
        "bail out": () => bailOut(),
        resolve: () => waiting.splice(0).forEach((resolve) => resolve()),
      };
      await act(actions[step.kind]);
    }
    await act(unmount);

    const [actual, expected] = ["actual", "expected"].map((side) => commits.flatMap((each) => each[side]));
    const identities = (values) => values.map((value) => values.indexOf(value));
    assert.deepEqual(identities(actual), identities(expected));
    assert.deepEqual(actual, expected);
  };
}

/** Suspends at the step's place, until the function that it adds to `waiting` is called. */
function readerFor({ suspends }, waiting, React) {
  let isReady = false;
  const promise = new Promise((resolve) => waiting.push(() => resolve((isReady = true))));
  return (place) => {
    if (React.use) React.use(place === suspends ? promise : READY);
    else if (place === suspends && !isReady) throw promise;
  };
}

module.exports = { agreement, scriptsOf, SETTINGS };
