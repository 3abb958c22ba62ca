/* eslint max-lines: [2, 1] -- gives the next line something to disable, or ESLint calls it unused */
/* eslint-disable */
// biome-ignore-all lint: vendored code
// @ts-nocheck
"use strict";

const React = require("react");

function skipEffect() {
  // A Server Component has no effects, and renders only once.
}

// The variable keeps bundlers from reporting a missing export.
const effects = React;
const { useImperativeHandle = skipEffect } = effects;

// React 16 and 17 have no useInsertionEffect. They too clear a ref ahead of
// all layout effects, and unlike useLayoutEffect it is quiet on the server.
function useRefEffect(effect) {
  "use no memo";

  useImperativeHandle(effect, skipEffect);
}

const { useInsertionEffect = useRefEffect } = effects;

const NO_DEPS = "needs a dependency array as its second argument";
const TWO_CALLS = "was called twice in one render. Give each call its own key";

function reportMisuse(key, problem) {
  // React freezes elements in development only.
  if (Object.isFrozen(React.createElement("div"))) {
    throw new Error(`useInlineMemo: memo.${key}() ${problem}.`);
  }
}

function hasDeps(entry, deps) {
  if (!Array.isArray(entry.deps) || !Array.isArray(deps)) {
    return false;
  }
  const isSameLength = entry.deps.length === deps.length;
  return isSameLength && deps.every((dep, i) => Object.is(dep, entry.deps[i]));
}

function wrap(fn) {
  const handler = { fn, stable };
  function stable(...args) {
    return handler.fn.apply(this, args);
  }
  return handler;
}

function recallItem(list, id, make, deps) {
  // Items that share an id cannot be told apart, so none of them is kept.
  if (list.ids.has(id)) {
    list.entries.delete(id);
    return make();
  }
  list.ids.add(id);
  const entry = list.entries.get(id);
  if (entry && hasDeps(entry, deps)) {
    return entry.value;
  }
  const value = make();
  list.entries.set(id, { value, deps });
  return value;
}

function commitList({ entries, ids, updates }) {
  entries.forEach((_entry, id) => {
    if (!ids.has(id)) {
      entries.delete(id);
    }
  });
  updates.splice(0).forEach((update) => {
    update();
  });
}

function createStore() {
  // With no prototype, `toString` and `__proto__` are keys like any other.
  const functions = Object.create(null);
  let proxy;
  let renders = 0;
  let lastMarks = [];
  let isMounted = false;
  let committed = { values: new Map(), lists: new Map() };
  let base = committed;
  let latest = committed;

  // A render's first call copies the list. A render with no call, as when
  // React Compiler skips the loop, leaves it as it is.
  function listFor(slot) {
    const known = latest.lists.get(slot);
    if (known && known !== base.lists.get(slot)) {
      return known;
    }
    const entries = new Map(known ? known.entries : []);
    const list = { entries, ids: new Set(), updates: [] };
    latest.lists.set(slot, list);
    return list;
  }

  function createFunction(key) {
    let lastRender = 0;

    function noteCall() {
      const isRepeat = lastRender === renders;
      lastRender = renders;
      if (isRepeat) {
        reportMisuse(String(key), TWO_CALLS);
      }
      return isRepeat;
    }

    function lazy(make, deps, ...id) {
      if (!Array.isArray(deps)) {
        reportMisuse(String(key), NO_DEPS);
      }
      if (id.length > 0) {
        const isLate = latest === committed;
        return isLate ? make() : recallItem(listFor(lazy), id[0], make, deps);
      }
      const isRepeat = noteCall();
      const own = latest.values.get(key);
      if (own && hasDeps(own, deps)) {
        return own.value;
      }
      // A render prop on screen can be called while a newer render waits.
      const shown = committed.values.get(key);
      if (isRepeat && shown && hasDeps(shown, deps)) {
        return shown.value;
      }
      const value = make();
      latest.values.set(key, { value, deps });
      return value;
    }

    function handler(fn, ...id) {
      if (id.length === 0) {
        noteCall();
      }
      // No commit follows a late call, as from a render prop.
      if (latest === committed || typeof fn !== "function") {
        return fn;
      }
      const list = listFor(handler);
      const own = recallItem(list, id[0], () => wrap(fn), []);
      if (isMounted) {
        list.updates.push(() => {
          own.fn = fn;
        });
      } else {
        own.fn = fn;
      }
      return own.stable;
    }

    function plain(value, deps) {
      return lazy(() => value, deps);
    }

    return Object.assign(plain, { lazy, handler });
  }

  function functionFor(key) {
    if (!(key in functions)) {
      functions[key] = createFunction(key);
    }
    return functions[key];
  }

  function nextCount() {
    renders += 1;
    return renders;
  }

  // Each render writes to its own copy, so a discarded one leaves no trace.
  function beginRender(marks) {
    const followsLatest = marks.some((mark) => lastMarks.includes(mark));
    lastMarks = marks;
    base = followsLatest ? latest : committed;
    latest = { values: new Map(base.values), lists: new Map(base.lists) };
  }

  function commit() {
    latest.lists.forEach(commitList);
    isMounted = true;
    committed = latest;
    base = latest;
  }

  function memoFor(keys) {
    if (keys.length > 0) {
      keys.forEach(functionFor);
      return functions;
    }
    if (proxy) {
      return proxy;
    }
    proxy = new Proxy(functions, {
      get: (_functions, key) => functionFor(key),
    });
    return proxy;
  }

  return { nextCount, beginRender, commit, memoFor };
}

/** `memo.key(value, deps)` works like `useMemo`, once per key and render. */
function useInlineMemo(...keys) {
  "use no memo";

  const store = React.useMemo(() => createStore(), []);
  // One of these two numbers is the same as in the render before. So one
  // mark survives exactly when React builds on that render, as it does after
  // a commit or a state update during render, and not after a discard.
  const count = store.nextCount();
  const lower = Math.floor(count / 2);
  const upper = Math.ceil(count / 2);
  const lowerMark = React.useMemo(() => [lower], [lower]);
  const upperMark = React.useMemo(() => [upper], [upper]);
  store.beginRender([lowerMark, upperMark]);
  useInsertionEffect(() => {
    store.commit();
  });
  return store.memoFor(keys);
}

module.exports = useInlineMemo;
module.exports.default = useInlineMemo;
