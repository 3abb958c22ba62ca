const { createElement, memo } = require("react");
const { describeValue } = require("./describe-value");

/** A fresh "probe" module (see __testfixtures__/probe.d.ts) and the counts that it keeps. */
function createProbe(record) {
  const counts = { renders: 0, expensiveCalls: 0, rendersByName: new Map() };

  const Child = memo(function Child({ children, onClick, onPick, ...data }) {
    const name = String(data.name ?? "");
    counts.renders++;
    counts.rendersByName.set(name, (counts.rendersByName.get(name) ?? 0) + 1);
    const click = (event) => {
      onClick?.(event);
      onPick?.(data.name ?? "picked");
    };
    return createElement("button", { onClick: click }, describeValue(data), children);
  });

  function log(...values) {
    record(`log ${values.map((value) => describeValue(value)).join(" ")}`);
  }

  function expensive(value) {
    counts.expensiveCalls++;
    return value;
  }

  return { probe: { Child, log, expensive }, counts };
}

module.exports = { createProbe };
