/* eslint max-lines: [2, 1] -- gives the next line something to disable, or ESLint calls it unused */
/* eslint-disable */
// biome-ignore-all lint: vendored code
// @ts-nocheck
"use strict";

const React = require("react");

function skipEffect() {
  // A Server Component has no effects, and renders only once.
}

// React 16 and 17 have no useInsertionEffect. The variable keeps bundlers
// from reporting that as a missing export.
const effects = React;
const { useEffect = skipEffect, useInsertionEffect = useEffect } = effects;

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

function createStore() {
  // With no prototype, `toString` and `__proto__` are keys like any other.
  const functions = Object.create(null);
  let proxy;
  let renders = 0;
  let lastMarks = [];
  let committed = new Map();
  let latest = committed;

  function createFunction(key) {
    let lastRender = 0;
    return (value, deps) => {
      const isRepeat = lastRender === renders;
      lastRender = renders;
      if (!Array.isArray(deps)) {
        reportMisuse(String(key), NO_DEPS);
      } else if (isRepeat) {
        reportMisuse(String(key), TWO_CALLS);
      }
      const own = latest.get(key);
      if (own && hasDeps(own, deps)) {
        return own.value;
      }
      // A render prop on screen can be called while a newer render waits.
      const shown = committed.get(key);
      if (isRepeat && shown && hasDeps(shown, deps)) {
        return shown.value;
      }
      latest.set(key, { value, deps });
      return value;
    };
  }

  function functionFor(key) {
    if (!(key in functions)) {
      functions[key] = createFunction(key);
    }
    return functions[key];
  }

  function countRender() {
    renders += 1;
    return renders;
  }

  // Each render writes to its own copy, so a discarded one leaves no trace.
  function beginRender(marks) {
    const followsLatest = marks.some((mark) => lastMarks.includes(mark));
    const entries = new Map(followsLatest ? latest : committed);
    lastMarks = marks;
    latest = entries;
    return () => {
      committed = entries;
    };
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

  return { countRender, beginRender, memoFor };
}

/** `memo.key(value, deps)` works like `useMemo`, once per key and render. */
function useInlineMemo(...keys) {
  "use no memo";

  const store = React.useMemo(() => createStore(), []);
  // One of these two numbers is the same as in the render before. So one
  // mark survives exactly when React builds on that render, as it does after
  // a commit or a state update during render, and not after a discard.
  const count = store.countRender();
  const lower = Math.floor(count / 2);
  const upper = Math.ceil(count / 2);
  const lowerMark = React.useMemo(() => [lower], [lower]);
  const upperMark = React.useMemo(() => [upper], [upper]);
  const commit = store.beginRender([lowerMark, upperMark]);
  useInsertionEffect(() => {
    commit();
  });
  return store.memoFor(keys);
}

module.exports = useInlineMemo;
module.exports.default = useInlineMemo;
