const { createElement, memo } = require("react");
const { describeValue } = require("./describe-value");
const { createWorld } = require("./world");

const increment = (counts, name) => counts.set(name, (counts.get(name) ?? 0) + 1);

/**
 * A fresh "probe" module (see __testfixtures__/probe.d.ts) and the counts that it keeps. `repeatsByName` counts
 * the renders during which `isRepeat()` holds.
 */
function createProbe(record, isRepeat = () => false) {
  const counts = { renders: 0, expensiveCalls: 0, rendersByName: new Map(), repeatsByName: new Map() };

  function Shown({ children, onClick, onPick, ...data }) {
    const name = String(data.name ?? "");
    counts.renders++;
    increment(counts.rendersByName, name);
    if (isRepeat()) increment(counts.repeatsByName, name);
    const click = (event) => {
      onClick?.(event);
      onPick?.(data.name ?? "picked");
    };
    return createElement("button", { onClick: click }, describeValue(data), children);
  }

  function log(...values) {
    record(`log ${values.map((value) => describeValue(value)).join(" ")}`);
  }

  function expensive(value) {
    counts.expensiveCalls++;
    return value;
  }

  return { probe: { Child: memo(Shown), Shown, log, expensive, ...createWorld(expensive) }, counts };
}

module.exports = { createProbe };
