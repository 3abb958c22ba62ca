// Records a scratch app as a user would: in a process of its own, with the recorder loaded first.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, scratch } = require("../command/scratch");
const { installed, linkAllPackages } = require("../support/packages");

const RECORDER = require.resolve("inline-memo-codemod/record");

/** Clicks each button of App three times, and prints the page after each click. With FAKE_CLOCK, only `spend(ms)` takes time. */
const VISIT = `
if (process.env.FAKE_CLOCK) {
  let clock = 1;
  performance.now = () => clock;
  globalThis.spend = (time) => void (clock += time);
}
const { JSDOM } = require("jsdom");
const { window } = new JSDOM("<div></div>");
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
globalThis.navigator ??= window.navigator;
const { act, createElement, StrictMode } = require("react");
const root = require("react-dom/client").createRoot(document.querySelector("div"));
const app = createElement(require("./app.js").default);
act(() => root.render(process.env.STRICT ? createElement(StrictMode, null, app) : app));
(async () => {
for (let round = 0; round < Number(process.env.ROUNDS ?? 3); round++) {
  for (const button of document.querySelectorAll("button")) {
    act(() => button.click());
    if (process.env.SETTLE) await act(async () => {});
    console.log(document.body.innerHTML);
  }
}
// An async act() leaves a MessageChannel open.
if (process.env.SETTLE) process.exit();
})();
`;

/** A scratch project that has this repository's packages, and the runtime. */
function app(files, manifest = {}) {
  const folder = scratch({ "package.json": JSON.stringify({ private: true, ...manifest }), ...files });
  linkAllPackages(folder.at("."));

  /** Writes a profile into the folder `name`, and gives the pages. */
  function record(name, { react = "", recorder = ["-r", RECORDER], ...env } = {}) {
    const alias = (one) => installed(`${one}${react}`);
    const entry = ["src/App.jsx", "src/App.tsx"].find(folder.has);
    require("esbuild").buildSync({
      stdin: { contents: VISIT.replace("./app.js", `./${entry}`), resolveDir: folder.at(".") },
      absWorkingDir: folder.at("."),
      outfile: folder.at("visit.cjs"),
      bundle: true,
      platform: "node",
      jsx: "automatic",
      jsxDev: true,
      external: ["jsdom"],
      alias: {
        react: alias("react"),
        "react-dom": alias("react-dom"),
        "use-inline-memo": path.join(ROOT, "runtime"),
      },
    });
    const visit = folder.spawn(process.execPath, [...recorder, "visit.cjs"], {
      env: { ...env, INLINE_MEMO_PROFILE: name, JEST_WORKER_ID: undefined },
    });
    expect(visit.stderr).toBe("");
    fs.rmSync(folder.at("visit.cjs"));
    return visit.stdout;
  }
  const profileIn = (name) => JSON.parse(folder.read(`${name}/${folder.list(name)[0]}`));
  return { ...folder, record, profileIn };
}

const rowsNamed = ({ components, rows }, name) =>
  rows.filter(({ component }) => components[component].name === name);

module.exports = { RECORDER, app, rowsNamed };
