// The property that `.lazy` and `.handler` are held to. bench/runtime-matrix.js runs it on other versions of React.
const assert = require("node:assert/strict");
const { identitiesOf, play, stepsOf, useDetours } = require("./agreement");

/** Lists whose items come, go, move and now and then share an id. */
function listScriptsOf(fc) {
  const id = fc.constantFrom(1, 2, 3, "1", undefined);
  const ids = fc.oneof(
    { arbitrary: fc.uniqueArray(id, { minLength: 2 }), weight: 4 },
    fc.array(id, { maxLength: 4 }),
  );
  return fc.array(stepsOf(fc, { ids }), { minLength: 2, maxLength: 10 });
}

/** The calls of one render. `stamp` tells this render from any other. */
function useCalls(memo, { ids, a, b, stamp }) {
  return {
    whole: { press: memo.whole.handler(() => stamp), answer: stamp },
    rows: ids.map((id, place) => ({
      id,
      // The first rows follow `a` and the others `b`, so that a render changes only some.
      dependency: place < 2 ? a : b,
      value: memo.row.lazy(() => ({ stamp, place }), [place < 2 ? a : b], id),
      press: memo.row.handler(() => `${stamp} at ${place}`, id),
      answer: `${stamp} at ${place}`,
    })),
  };
}

/** Plays a script. At each commit, a handler must answer as a fresh one would, and a row keep what useMemo would. */
function listAgreement(renderer, useHook, Mode) {
  const { React } = renderer;
  const h = React.createElement;

  return async (script) => {
    const commits = [];
    const answers = new Map();
    const heard = [];
    const expected = [];
    function callAll() {
      answers.forEach((answer, press) => {
        heard.push(press());
        expected.push(answer);
      });
    }

    // It never suspends, so its effect runs in each commit of the owner, and before the owner's own.
    function Witness({ calls }) {
      React.useLayoutEffect(() => {
        commits.push(calls);
        for (const { press, answer } of [calls.whole, ...calls.rows]) answers.set(press, answer);
        callAll();
      }, [calls]);
      return null;
    }
    function Child({ request }) {
      request.read("in a child");
      return null;
    }
    function Owner({ request, onBailOut }) {
      const { a, isDetour } = useDetours(React, request, onBailOut);
      const { b, id, detours } = request;
      // A detour shows fewer rows, which must not cost the others their entries.
      const ids = isDetour ? request.ids.slice(0, 1) : request.ids;
      const calls = useCalls(useHook(), { ids, a, b, stamp: isDetour ? "a detour" : `step ${id}` });
      request.read("in the owner");
      const child = h(React.Suspense, { fallback: null }, h(Child, { request }));
      return h(React.Fragment, null, h(Witness, { calls: { ...calls, detours } }), child);
    }

    await play(renderer, script, Owner, Mode, callAll);
    assert.deepEqual(heard, expected);
    commits.forEach((commit, index) => checkIdentities(commit, commits.slice(0, index)));
  };
}

function checkIdentities({ whole, rows, detours }, earlier) {
  for (const field of ["value", "press"]) {
    const own = rows.map((row) => row[field]);
    assert.deepEqual(identitiesOf(own), [...own.keys()], `Two rows share a ${field}.`);
  }
  const last = earlier.at(-1);
  if (!last || last.rows === rows) return;
  assert.equal(whole.press, last.whole.press);
  // A render with no row makes no call, and so leaves the entries as they are.
  const before = earlier.findLast((commit) => commit.rows.length > 0)?.rows ?? [];
  rows.forEach((row, place) => {
    const hasItsId = ({ id }) => id === row.id;
    // One of the rows that share an id may go on with the entry of the one row that had it.
    if (rows.filter(hasItsId).length > 1 && before.filter(hasItsId).length === 1) return;
    const [kept] = before.filter(hasItsId).length === 1 ? before.filter(hasItsId) : [];
    const oldOne = (field) => before.find((old) => old[field] === row[field]);
    assert.equal(oldOne("press"), kept);
    const isDisturbed = place === 0 && detours.some((value) => value !== row.dependency);
    assert.equal(oldOne("value"), kept?.dependency === row.dependency && !isDisturbed ? kept : undefined);
  });
}

module.exports = { listAgreement, listScriptsOf };
