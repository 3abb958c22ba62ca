"use strict";

// index.mjs holds the same code as an ES module. Change both.
const React = require("react");

const isDevelopment = detectDevelopment();

function detectDevelopment() {
  // Bundlers replace this expression without defining `process`, so a `typeof process` test would miss them.
  try {
    return process.env.NODE_ENV !== "production";
    // eslint-disable-next-line no-unused-vars -- webpack 4 cannot parse a catch without a binding
  } catch (error) {
    return false;
  }
}

function areSameDeps(previous, next) {
  if (!Array.isArray(previous) || !Array.isArray(next) || previous.length !== next.length) return false;
  for (let index = 0; index < next.length; index++) {
    if (!Object.is(previous[index], next[index])) return false;
  }
  return true;
}

function createMemoFunction(owner, key) {
  let keptValue;
  let keptDeps;
  let lastRender;

  return function (value, deps) {
    if (isDevelopment) {
      const call = "useInlineMemo: memo." + String(key) + "()";
      if (!Array.isArray(deps)) throw new Error(call + " needs a dependency array as its second argument.");
      if (lastRender === owner.renders) {
        throw new Error(call + " was called twice in one render. Give each call a key of its own.");
      }
      lastRender = owner.renders;
    }
    if (!areSameDeps(keptDeps, deps)) {
      keptValue = value;
      keptDeps = deps;
    }
    return keptValue;
  };
}

function createOwner() {
  // With no prototype, `toString` and `__proto__` are keys like any other.
  return { renders: 0, functions: Object.create(null), proxy: undefined };
}

function memoFunctionFor(owner, key) {
  return owner.functions[key] || (owner.functions[key] = createMemoFunction(owner, key));
}

function useInlineMemo(...keys) {
  // Server Components have useMemo, but neither useRef nor useState.
  const owner = React.useMemo(createOwner, []);
  owner.renders++;

  if (keys.length > 0) {
    keys.forEach((key) => memoFunctionFor(owner, key));
    return owner.functions;
  }
  if (!owner.proxy) {
    owner.proxy = new Proxy(owner.functions, { get: (_functions, key) => memoFunctionFor(owner, key) });
  }
  return owner.proxy;
}

module.exports = useInlineMemo;
module.exports.default = useInlineMemo;
