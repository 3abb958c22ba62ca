// The entry of the bundle. It runs in the page, and `case-under-test` is the case file.
import App, { drive } from "case-under-test";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";

const WAIT_MS = 30;

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** Gives the page after each step and the calls of `log`, in order. */
globalThis.playCase = async () => {
  const events = [];
  globalThis.onLog = (values) => events.push(`log ${JSON.stringify(values)}`);
  const root = createRoot(document.body.appendChild(document.createElement("div")));

  async function step(name, work) {
    await act(async () => void (await work()));
    // A timer without a delay, as a query sets, would otherwise race with the end of the step.
    await act(() => new Promise((resolve) => setTimeout(resolve)));
    events.push(`${name}: ${document.body.innerHTML}`);
  }

  function type(text) {
    const input = document.querySelector("input");
    // React ignores a value that was set through the element's own setter, which it has replaced.
    Reflect.set(window.HTMLInputElement.prototype, "value", text, input);
    input.dispatchEvent(new window.Event("input", { bubbles: true }));
  }

  const press = (key) => document.dispatchEvent(new window.KeyboardEvent("keydown", { key, bubbles: true }));

  await step("mount", () => root.render(createElement(App)));
  await drive({
    click: (index) => step(`click ${index}`, () => document.querySelectorAll("button")[index].click()),
    type: (text) => step(`type ${text}`, () => type(text)),
    key: (name) => step(`key ${name}`, () => press(name)),
    wait: () => step("wait", () => new Promise((resolve) => setTimeout(resolve, WAIT_MS))),
  });
  await step("unmount", () => root.unmount());
  return events;
};
