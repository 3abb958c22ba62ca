const { scratch } = require("../command/scratch");
const { findChromium } = require("../support/chromium");
const { linkAllPackages } = require("../support/packages");

const APP = `
import { useState } from "react";
import { createRoot } from "react-dom/client";
function Counter() {
  const [count, setCount] = useState(0);
  return <button title="secret" onClick={() => setCount(count + 1)}>{count}</button>;
}
createRoot(document.querySelector("div")).render(<Counter />);
`;

/** Two clicks on one document, three on the next, and the browser closes at once. */
const STEPS = `
const { record } = require(${JSON.stringify(require.resolve("inline-memo-codemod/playwright"))});
const [app] = require("esbuild").buildSync({ entryPoints: ["app.jsx"], bundle: true, write: false, jsx: "automatic" }).outputFiles;
(async () => {
  const browser = await require("playwright-core").chromium.launch({ executablePath: process.env.CHROMIUM });
  for (const variable of ["INLINE_MEMO_PROFILE", "INLINE_MEMO_VERIFY"]) {
    process.env[variable] = variable;
    const context = await browser.newContext();
    await record(context, { title: "counts" });
    const page = await context.newPage();
    await record(page);
    await page.route("**/*.html", (route) => route.fulfill({ contentType: "text/html", body: '<div></div><script src="app.js"></script>' }));
    await page.route("**/app.js", (route) => route.fulfill({ body: app.text }));
    for (const clicks of [2, 3]) {
      await page.goto("http://localhost/" + clicks + ".html");
      for (let click = 0; click < clicks; click++) await page.click("button");
    }
    await context.close();
  }
  await browser.close();
})();
`;

const chromium = findChromium();

(chromium ? test : test.skip)(
  "`record` saves each document until it closes, and fingerprints only for --verify",
  () => {
    const folder = scratch({ "app.jsx": APP, "steps.js": STEPS });
    linkAllPackages(folder.at("."));
    const { status, stderr } = folder.spawn(process.execPath, ["steps.js"], { env: { CHROMIUM: chromium } });
    expect([status, stderr]).toEqual([0, ""]);

    const textsIn = (name, suffix) =>
      folder
        .list(name)
        .filter((file) => file.endsWith(suffix))
        .map((file) => folder.read(`${name}/${file}`));
    const rendersIn = (name) =>
      textsIn(name, ".json")
        .map((text) => JSON.parse(text).rows[0].renders)
        .sort();
    expect(rendersIn("INLINE_MEMO_PROFILE")).toEqual([2, 3]);
    expect(rendersIn("INLINE_MEMO_VERIFY")).toEqual([2, 3]);
    expect(textsIn("INLINE_MEMO_PROFILE", ".pages")).toEqual([]);

    const logs = textsIn("INLINE_MEMO_VERIFY", ".pages");
    expect(logs.map((log) => log.match(/"key":"pointerdown \d"/g).length).sort()).toEqual([2, 3]);
    expect(logs[0]).toContain('"title":"counts"');
    expect(logs.join()).not.toContain("secret");
  },
);
