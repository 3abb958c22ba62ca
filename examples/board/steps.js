// Builds the app, and uses it in Chromium. CHROMIUM names a browser other than Playwright's own.
const assert = require("node:assert/strict");
const esbuild = require("esbuild");
const { record } = require("inline-memo-codemod/playwright");
const { chromium } = require("playwright-core");

const [bundle] = esbuild.buildSync({
  entryPoints: ["src/main.jsx"],
  bundle: true,
  write: false,
  jsx: "automatic",
  jsxDev: true,
}).outputFiles;

async function useTheApp(page) {
  await page.route("**/", (route) =>
    route.fulfill({ contentType: "text/html", body: '<div id="root"></div><script src="app.js"></script>' }),
  );
  await page.route("**/app.js", (route) => route.fulfill({ body: bundle.text }));
  await page.goto("http://localhost/");

  await page.getByLabel("Notes").pressSequentially("Plan the week");
  for (const title of ["Task 2", "Task 3"]) await page.getByLabel(title, { exact: true }).click();
  await page.getByRole("tab", { name: "Open" }).click();
  await page.getByText("Remove").first().click();
  assert.equal(await page.locator("li").count(), 263);
}

async function main() {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  try {
    const page = await browser.newPage();
    await record(page);
    await useTheApp(page);
  } finally {
    await browser.close();
  }
}

main();
