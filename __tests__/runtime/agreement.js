// The property that the runtime is held to. bench/runtime-matrix.js runs it on other versions of React.
const assert = require("node:assert/strict");

const SETTINGS = { seed: 20190812, numRuns: 200 };
const READY = Object.assign(Promise.resolve(), { status: "fulfilled" });

/** A thing that happens to one component. Few distinct deps make returns to earlier ones common. */
function stepsOf(fc, more) {
  const dependency = fc.integer({ min: 0, max: 2 });
  return fc.record({
    kind: fc.constantFrom("update", "update", "transition", "bail out", "resolve"),
    a: dependency,
    b: dependency,
    // Values that the component sets while it renders, before it settles on `a`.
    detours: fc.array(dependency, { maxLength: 2 }),
    suspends: fc.constantFrom("nowhere", "nowhere", "in a child", "in a child", "in the owner"),
    ...more,
  });
}

const scriptsOf = (fc) => fc.array(stepsOf(fc), { minLength: 2, maxLength: 10 });

/** For each value, the first position that holds the same object. */
const identitiesOf = (values) => values.map((value) => values.indexOf(value));

/** Plays a script, and compares the committed values of the hook with those of useMemo beside it. */
function agreement(renderer, useHook, Mode, { hasLazy = true } = {}) {
  const { React } = renderer;
  const h = React.createElement;

  return async (script) => {
    const commits = [];

    function Child({ values, request }) {
      React.useLayoutEffect(() => void commits.push(values));
      request.read("in a child");
      return null;
    }
    function Owner({ request, onBailOut }) {
      const { a } = useDetours(React, request, onBailOut);
      const { b, id } = request;
      const memo = useHook();
      const two = hasLazy ? memo.two.lazy(() => ({ a, b, id }), [a, b]) : memo.two({ a, b, id }, [a, b]);
      const values = {
        actual: [memo.one({ a, id }, [a]), two],
        expected: [React.useMemo(() => ({ a, id }), [a]), React.useMemo(() => ({ a, b, id }), [a, b])],
      };
      request.read("in the owner");
      return h(React.Suspense, { fallback: null }, h(Child, { values, request }));
    }

    await play(renderer, script, Owner, Mode);
    const [actual, expected] = ["actual", "expected"].map((side) => commits.flatMap((each) => each[side]));
    assert.deepEqual(identitiesOf(actual), identitiesOf(expected));
    assert.deepEqual(actual, expected);
  };
}

/** Sets state while rendering, once for each detour. `onBailOut` gets a way to render that changes nothing. */
function useDetours(React, request, onBailOut) {
  const [, dispatch] = React.useReducer((state) => state, 0);
  React.useLayoutEffect(() => onBailOut(dispatch));
  const [progress, setProgress] = React.useState({ request, taken: 0 });
  const taken = progress.request === request ? progress.taken : 0;
  const isDetour = taken < request.detours.length;
  if (isDetour) setProgress({ request, taken: taken + 1 });
  return { a: isDetour ? request.detours[taken] : request.a, isDetour };
}

async function play({ React, mount, act }, script, Owner, Mode, afterStep = () => {}) {
  const h = React.createElement;
  const startTransition = React.startTransition ?? ((work) => work());
  const waiting = [];
  let bailOut = () => {};
  const onBailOut = (dispatch) => void (bailOut = dispatch);

  const { render, unmount } = mount();
  for (const [id, step] of script.entries()) {
    const request = { ...step, id, read: readerFor(step, waiting, React) };
    const show = () =>
      render(h(Mode, null, h(React.Suspense, { fallback: null }, h(Owner, { request, onBailOut }))));
    const actions = {
      update: show,
      transition: () => startTransition(show),
      "bail out": () => bailOut(),
      resolve: () => waiting.splice(0).forEach((resolve) => resolve()),
    };
    await act(actions[step.kind]);
    afterStep();
  }
  await act(unmount);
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

module.exports = { agreement, identitiesOf, play, scriptsOf, SETTINGS, stepsOf, useDetours };
