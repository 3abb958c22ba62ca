const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../command/scratch");
const { findChromium } = require("../support/chromium");
const { RECORDER, app, rowsNamed } = require("./recording");

const APP = `import { useState } from "react";
let ticks = 0;
const Leaf = () => <br />;
const Card = ({ style }) => <p style={style}><Leaf /></p>;
const Count = ({ count }) => <b>{count}</b>;
const Ticker = () => <i>{ticks}</i>;
export default function App() {
  const [count, setCount] = useState(0);
  return (
    <main>
      <button onClick={() => (ticks++, setCount(count + 1))} />
      <Card style={{ color: "secret" }} /><Count count={count} /><Ticker />
    </main>
  );
}
`;

describe("the recorder", () => {
  test.each([
    ["React 19", {}],
    ["React 19 with StrictMode", { STRICT: "1" }],
    ["React 18 with StrictMode", { react: "-18", STRICT: "1" }],
  ])("tells waste from work in %s, and holds no value", (_name, options) => {
    const folder = app({ "src/App.jsx": APP });
    folder.record("profile", options);
    const profile = folder.profileIn("profile");
    const rowOf = (name) => rowsNamed(profile, name)[0];
    expect(rowOf("Card")).toMatchObject({ mounts: 1, renders: 3, wasted: 3, unstableProps: [["style", 3]] });
    expect(rowOf("Count")).toMatchObject({ renders: 3, wasted: 0, unexplained: 0 });
    expect(rowOf("Ticker")).toMatchObject({ renders: 3, wasted: 0, unexplained: 3 });
    expect(JSON.stringify(profile)).not.toContain("secret");
    expect(folder.json("profile profile").waste).toMatchObject([
      {
        component: { name: "Card", path: "src/App.jsx", line: 4 },
        cause: "props",
        newProps: ["style"],
        avoidable: 6,
      },
    ]);
  });

  test("keeps no more entries for a longer recording", () => {
    const folder = app({ "src/App.jsx": APP });
    const sizeAfter = (rounds) => {
      folder.record(rounds, { ROUNDS: rounds });
      const { components, rows, waste, interactions } = folder.profileIn(rounds);
      return [
        components.length,
        rows.length,
        waste.length,
        interactions.length,
        rows.flatMap((row) => row.causes).length,
      ];
    };
    expect(sizeAfter("200")).toEqual(sizeAfter("2"));
  });
});

describe("profile", () => {
  const folder = app({ "src/App.jsx": APP });
  beforeAll(() => folder.record("good"));

  test("ranks with bars, and compares in Markdown", () => {
    expect(folder.run("profile good").stdout).toMatch(
      /\d+% +6 .* █+ +Card in App +src\/App.jsx:4 +new but equal style/,
    );
    folder.record("longer", { ROUNDS: "6" });
    expect(folder.run("profile good longer --format markdown").stdout).toContain(
      "| 15 | 30 | +100% | re-renders |",
    );
  });

  test.each([
    ["is not valid JSON", () => "{"],
    ["is not a profile", () => "[]"],
    ["has version 3", (good) => JSON.stringify({ ...good, version: 3 })],
    ["is from a production build", (good) => JSON.stringify({ ...good, development: false })],
    ["is damaged", (good) => JSON.stringify({ ...good, rows: [{ component: 99 }] })],
    [
      "is from a minified build",
      (good) =>
        JSON.stringify({ ...good, components: good.components.map((_, at) => ({ name: "abcdefg"[at] })) }),
    ],
  ])("says that a file %s", (message, spoil) => {
    folder.write({ "bad.json": spoil(folder.profileIn("good")) });
    expect(folder.run("profile bad.json")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`bad.json ${message}`),
    });
  });
});

describe("the example is recorded", () => {
  const SHOP = path.join(ROOT, "examples/shop/src");
  const sources = Object.fromEntries(
    fs.readdirSync(SHOP).map((name) => [`src/${name}`, fs.readFileSync(path.join(SHOP, name))]),
  );
  const VISIT = `import { act } from "react";
import { createRoot } from "react-dom/client";
import App from "./App";

test("adds a product", () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  act(() => createRoot(document.body.appendChild(document.createElement("div"))).render(<App />));
  act(() => document.querySelector("li button").click());
});
`;
  const tests = { "src/one.test.jsx": VISIT, "src/two.test.jsx": VISIT };

  function expectWasteOfCards(folder, profile, visits) {
    const products = folder.read("src/catalogue.ts").match(/\bid: [\d"]/g).length;
    const [{ component, newProps, avoidable }] = folder.json(["profile", profile]).waste;
    expect(component).toMatchObject({ name: "ProductCard", path: "src/ProductCard.tsx" });
    expect(newProps).toEqual(["style", "onAdd"]);
    // Each card, and its button.
    expect(avoidable).toBe(visits * products * 2);
  }

  test("under Jest, with workers", () => {
    const presets = [["@babel/preset-react", { runtime: "automatic" }], "@babel/preset-typescript"];
    const babel = { presets, plugins: ["@babel/plugin-transform-modules-commonjs"] };
    const folder = app(
      { ...sources, ...tests },
      { babel, jest: { testEnvironment: "jsdom", setupFiles: [RECORDER] } },
    );
    const run = folder.spawn(process.execPath, [
      "node_modules/jest/bin/jest.js",
      "--maxWorkers=2",
      "--no-cache",
    ]);
    expect(run.stderr).toContain("2 passed");
    expectWasteOfCards(folder, ".inline-memo-profile", 2);
  });

  test("under Vitest, with workers", () => {
    const config = {
      esbuild: { jsx: "automatic" },
      cacheDir: ".cache",
      test: { globals: true, environment: "jsdom", setupFiles: ["./record.js"] },
    };
    const folder = app({
      ...sources,
      ...tests,
      "record.js": fs.readFileSync(RECORDER),
      "vitest.config.mjs": `export default ${JSON.stringify(config)};`,
    });
    const run = folder.spawn(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], {
      env: { NO_COLOR: "1" },
    });
    expect(run.stdout).toContain("2 passed");
    expectWasteOfCards(folder, ".inline-memo-profile", 2);
  });

  const browser = findChromium();

  // .ci/run installs one.
  (browser ? test : test.skip)("in Chromium, as the first import under Vite", () => {
    const folder = app({
      ...sources,
      "record.js": fs.readFileSync(RECORDER),
      "index.html": '<script type="module">import "./record.js"; import "./src/main.tsx";</script>',
      "visit.mjs": `import { chromium } from "playwright-core";
import { createServer } from "vite";

const server = await createServer({
  esbuild: { jsx: "automatic" },
  // Otherwise Vite finds it only while the page loads, and sends a reload that a slow page misses.
  optimizeDeps: { include: ["react/jsx-dev-runtime"] },
  cacheDir: ".cache",
  server: { host: "127.0.0.1", port: 0 },
});
await server.listen();
const browser = await chromium.launch({ executablePath: process.argv[2] });
try {
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator("li button").first().click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.evaluate("inlineMemoProfile.save()")]);
  await download.saveAs("saved.json");
  console.log(JSON.stringify(await page.evaluate("inlineMemoProfile.read()")));
} finally {
  await browser.close();
  await server.close();
}
`,
    });
    const run = folder.spawn(process.execPath, ["visit.mjs", browser]);
    expect([run.status, run.stderr]).toEqual([0, ""]);
    expect(run.stdout).not.toContain("reloading");
    expect(run.stdout).toContain(folder.read("saved.json"));
    expectWasteOfCards(folder, "saved.json", 1);
  });
});
