// react-dom looks for a window as it loads, so it is only ever required through this file.
if (typeof document === "undefined") {
  const { JSDOM } = require("jsdom");
  const { window } = new JSDOM("<!doctype html><body></body>");
  for (const name of ["window", "document", "navigator", "HTMLElement", "ShadowRoot", "CSSRule"]) {
    // As getters, because jest takes plain global values apart when a test file ends, and then warns.
    Object.defineProperty(globalThis, name, { get: () => window[name], configurable: true });
  }
}
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const { createRoot } = require("react-dom/client");

module.exports = { createRoot, document: globalThis.document, window: globalThis.window };
