// A scratch app, and a command that uses it under the recorder.
const { scratch } = require("../command/scratch");
const { linkAllPackages } = require("../support/packages");

const RECORDER = require.resolve("inline-memo-codemod/record");

/** Resolves packages as the app's own tools would, so the runtime has to be there. */
const VISIT = `
const fs = require("node:fs");
const run = (fs.existsSync("runs") ? fs.readFileSync("runs", "utf8").length : 0) + 1;
fs.appendFileSync("runs", "x");
// Changes are chosen by time, so each render gets the same.
let now = 0;
performance.now = () => (now += 0.1);
globalThis.spend = (time) => void (now += time);
require(${JSON.stringify(RECORDER)});
const { window } = new (require("jsdom").JSDOM)();
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true, RUN: run });
const [bundle] = require("esbuild").buildSync({
  entryPoints: ["src/App.jsx"], bundle: true, write: false, format: "cjs", external: ["react"], jsx: "automatic", jsxDev: true,
}).outputFiles;
const app = {};
new Function("module", "require", bundle.text)(app, require);
const { act, createElement } = require("react");

function visit(props) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = require("react-dom/client").createRoot(container);
  act(() => root.render(createElement(app.exports.default, props)));
  for (let round = 0; round < (props.clicks ?? 2); round++) act(() => container.querySelector("button").click());
  app.exports.check?.(container);
  act(() => root.unmount());
  container.remove();
}
// Each run has the tests in another order.
const tests = app.exports.tests ?? [{}];
(run % 2 ? tests : tests.toReversed()).forEach(visit);
console.log("output of the tests");
`;

/** An App that renders again on each click, with `body` below its button. */
const appWith = (top, body) => `import { useState } from "react";
${top}

export default function App({ start = 0 }) {
  const [count, setCount] = useState(start);
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      ${body}
    </main>
  );
}
`;

/** `packages` are installed ones by name, each with the code of its one file. */
function project(files, packages = {}) {
  const folder = scratch({
    "package.json": JSON.stringify({
      private: true,
      dependencies: Object.fromEntries(["react", ...Object.keys(packages)].map((name) => [name, "*"])),
    }),
    ".gitignore": "node_modules\nruns\n",
    "visit.cjs": VISIT,
    ...files,
  });
  linkAllPackages(folder.at("."));
  for (const [name, code] of Object.entries(packages)) {
    folder.write({ [`node_modules/${name}/index.js`]: code, [`node_modules/${name}/package.json`]: "{}" });
  }
  folder.commit();

  function verify(args, { command = "node visit.cjs", ...options } = {}) {
    const report = folder.json([...args.split(" "), "--verify", command], options);
    const verdicts = report.verification.verdicts;
    return { ...report, verdicts, statuses: verdicts.map(({ status, reason }) => reason ?? status).sort() };
  }
  return { ...folder, verify, status: () => folder.git("status", "--porcelain") };
}

module.exports = { RECORDER, appWith, project };
