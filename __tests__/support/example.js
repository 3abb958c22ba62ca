// Counts the renders of the example shop's memoized children, before and after `migrate` on a scratch copy.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const React = require("react");
const { loadFile } = require("./harness/load-module");
const { play } = require("./harness/play");
const { ROOT, runCodemod } = require("./built-command");

// Each step clicks every button, so the later ones meet a cart with something in it.
const STEPS = [{ accent: "teal" }, { accent: "teal" }, { accent: "navy" }];

function visit(shop) {
  const renders = {};
  const screens = [];
  const countingMemo = (component) =>
    React.memo((props) => {
      renders[component.name] = (renders[component.name] ?? 0) + 1;
      return component(props);
    });
  const App = loadFile(path.join(shop, "src/App.tsx"), { react: { ...React, memo: countingMemo } }).default;
  const problems = [];
  play(
    App,
    STEPS,
    { strict: false },
    {
      action() {},
      dom: (html) => screens.push(html),
      error: (error) => problems.push(error),
      warning: (text) => problems.push(text),
    },
  );
  if (problems.length > 0) throw new Error(`The shop fails: ${problems[0]}`);
  return { renders, screens };
}

function measureExample() {
  const shop = fs.mkdtempSync(path.join(os.tmpdir(), "inline-memo-shop-"));
  try {
    fs.cpSync(path.join(ROOT, "examples/shop"), shop, { recursive: true });
    const before = visit(shop);
    const report = runCodemod(["migrate", "src"], shop);
    return { before, after: visit(shop), report };
  } finally {
    fs.rmSync(shop, { recursive: true });
  }
}

module.exports = { measureExample };
