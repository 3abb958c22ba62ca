const { createRoot, document, window } = require("../../support/harness/dom");
const { act, createElement } = require("react");
const { loadFile } = require("../../support/harness/load-module");
const { createProbe } = require("../../support/harness/probe");

const ACTIONS = {
  click(container, label) {
    const button = [...container.querySelectorAll("button")].find(({ textContent }) =>
      textContent.includes(label),
    );
    if (!button) throw new Error(`No button says "${label}" in ${container.innerHTML}`);
    button.click();
  },
  type(container, text) {
    const input = container.querySelector("input");
    // React ignores a value that was set through the element's own setter, which it has replaced.
    Reflect.set(window.HTMLInputElement.prototype, "value", text, input);
    input.dispatchEvent(new window.Event("input", { bubbles: true }));
  },
  press: (_container, key) => document.dispatchEvent(new window.KeyboardEvent("keydown", { key })),
};

/** Some libraries tell their subscribers in a timer. */
function settle(work) {
  return act(async () => {
    work();
    await new Promise((resolve) => setTimeout(resolve));
  });
}

async function perform(App, actions, events) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  try {
    await settle(() => root.render(createElement(App)));
    events.push(container.innerHTML);
    for (const action of actions) {
      const [, verb, subject] = /^(\w+) (.*)$/.exec(action);
      await settle(() => ACTIONS[verb](container, subject));
      events.push(container.innerHTML);
    }
  } finally {
    await settle(() => root.unmount());
    container.remove();
  }
}

/**
 * What an entry shows and logs. It exports either a React component and `actions` such as "click save", "type abc"
 * and "press Escape", or a function `show` that renders by other means.
 */
async function runEntry(file, modules) {
  const events = [];
  const { probe, counts } = createProbe((text) => events.push(text));
  const { default: App, actions, show } = loadFile(file, { probe, ...modules });
  if (show) events.push(await show());
  else await perform(App, actions, events);
  return { events, expensiveCalls: counts.expensiveCalls };
}

/** Runs each version of an entry. The first is the original, which must do something that could go wrong. */
async function runVersions(files, modules) {
  const runs = [];
  for (const file of files) runs.push(await runEntry(file, modules));
  const { events } = runs[0];
  if (events.length === 1) expect(events[0]).toContain("width");
  else expect(new Set(events).size).toBeGreaterThan(1);
  return runs;
}

module.exports = { runVersions };
