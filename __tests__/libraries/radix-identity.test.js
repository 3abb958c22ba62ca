// The grant with which `from-inline --prune` hands Radix plain handlers, against the real library.
const { createRoot, document, window } = require("../support/harness/dom");
const { act, createElement: h, Profiler } = require("react");
const { wordsIn } = require("../../dist/transforms/analysis/libraries/grants/grant");
const { IDENTITY } = require("../../dist/transforms/analysis/libraries/grants/identity");

// These read the DOM as they load, or as they mount.
for (const name of [
  "Element",
  "Node",
  "NodeFilter",
  "AbortController",
  "HTMLElement",
  "HTMLFormElement",
  "HTMLSelectElement",
  "HTMLInputElement",
  "DocumentFragment",
  "MutationObserver",
  "CustomEvent",
  "Event",
  "EventTarget",
  "getComputedStyle",
]) {
  Object.defineProperty(globalThis, name, { get: () => window[name], configurable: true });
}
globalThis.ResizeObserver ??= class {
  observe() {}
  unobserve() {}
  disconnect() {}
};
globalThis.requestAnimationFrame ??= () => 0;
globalThis.cancelAnimationFrame ??= () => {};
const radix = require("radix-ui");

const GRANTED = IDENTITY.filter(({ packages }) => packages.includes("radix-ui")).flatMap(({ exports }) =>
  wordsIn(exports),
);

test("every granted part exists, and none is memoized", () => {
  const isPlain = (part) => typeof part === "function" || part?.$$typeof === Symbol.for("react.forward_ref");
  expect(
    GRANTED.filter((name) => !isPlain(name.split(".").reduce((owner, key) => owner[key], radix))),
  ).toEqual([]);
});

const HANDLERS =
  "onClick onOpenChange onValueChange onCheckedChange onPressedChange onSelect onEscapeKeyDown onInteractOutside";
const menu = (part) => [
  part("Trigger"),
  part(
    "Content",
    {},
    part("Item"),
    part("CheckboxItem"),
    part("RadioGroup", {}, part("RadioItem", { value: "a" })),
  ),
];
const popup = (part) => part("Root", { defaultOpen: true }, part("Trigger"), part("Content"));

const WIDGETS = {
  Accordion: (part) =>
    part(
      "Root",
      { type: "single", defaultValue: "a" },
      part("Item", { value: "a" }, part("Trigger"), part("Content")),
    ),
  Checkbox: (part) => part("Root"),
  Collapsible: popup,
  Dialog: popup,
  DropdownMenu: (part) => part("Root", { defaultOpen: true }, ...menu(part)),
  HoverCard: popup,
  Popover: popup,
  RadioGroup: (part) => part("Root", {}, part("Item", { value: "a" })),
  Select: (part) => part("Root", {}, part("Trigger"), part("Content", {}, part("Item", { value: "a" }))),
  Switch: (part) => part("Root"),
  Tabs: (part) =>
    part(
      "Root",
      { defaultValue: "a" },
      part("List", {}, part("Trigger", { value: "a" })),
      part("Content", { value: "a" }),
    ),
  ToggleGroup: (part) => part("Root", { type: "single" }, part("Item", { value: "a" })),
  Tooltip: (part) => part("Provider", {}, popup(part)),
};

/** What three more renders of a widget cause. */
async function rerender(primitive, propsOfRender) {
  const seen = { commits: 0, calls: 0, listeners: 0 };
  const props = propsOfRender(() => seen.calls++);
  const part = (name, own, ...children) => h(radix[primitive][name], { ...props(), ...own }, ...children);
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  const render = () =>
    act(async () =>
      root.render(h(Profiler, { id: "", onRender: () => seen.commits++ }, WIDGETS[primitive](part))),
    );
  await render();
  await act(() => new Promise((resolve) => setTimeout(resolve)));
  const listening = jest.spyOn(document, "addEventListener").mockImplementation(() => seen.listeners++);
  Object.assign(seen, { commits: 0, calls: 0 });
  for (let count = 0; count < 3; count++) await render();
  const result = { ...seen };
  listening.mockRestore();
  await act(async () => root.unmount());
  return result;
}

test.each(Object.keys(WIDGETS))("%s does no more for new handlers and styles", async (primitive) => {
  // Each part gets every handler, and React warns of those that end on an element.
  jest.spyOn(console, "error").mockImplementation(() => {});
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const fresh = (call) => () => ({
    style: { top: 1 },
    ...Object.fromEntries(wordsIn(HANDLERS).map((name) => [name, () => call()])),
  });
  const stable = (call) => {
    const props = fresh(call)();
    return () => props;
  };
  const expected = await rerender(primitive, stable);
  expect(expected.commits).toBeGreaterThanOrEqual(3);
  expect(await rerender(primitive, fresh)).toEqual(expected);
});
