// Runs before each spec, and counts the committed renders of each test through the hook that React offers to its
// DevTools. The counts go beside the spec, as `{ [test]: { mounts, updates } }`.
/* global afterAll, expect */
const fs = require("node:fs");

// From React's ReactWorkTags.js and ReactFiberFlags.js, as DevTools reads them.
const COMPONENT_TAGS = new Set([0, 1, 11, 15]);
const PERFORMED_WORK = 1;

const rendersByTest = {};

function count(fiber, renders) {
  const previous = fiber.alternate;
  if (COMPONENT_TAGS.has(fiber.tag)) {
    if (!previous) renders.mounts++;
    else if (fiber.flags & PERFORMED_WORK) renders.updates++;
  }
  if (previous?.child === fiber.child) return;
  for (let child = fiber.child; child; child = child.sibling) count(child, renders);
}

globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
  supportsFiber: true,
  inject: () => 1,
  onCommitFiberRoot(_renderer, root) {
    count(root.current, (rendersByTest[expect.getState().currentTestName] ??= { mounts: 0, updates: 0 }));
  },
};

afterAll(() => fs.writeFileSync(`${expect.getState().testPath}.renders.json`, JSON.stringify(rendersByTest)));
