// Usage: node extract-css.js <tool> <files>. Prints each file's CSS as a JSON list. These tools cannot run
// inside a test, where the global `document` makes them think that they are in a browser.
const fs = require("node:fs");
const path = require("node:path");

const TOOLS = {
  async pigment(file) {
    const { transform } = require("@wyw-in-js/transform");
    const source = require("@babel/core").transformSync(fs.readFileSync(file, "utf8"), {
      configFile: false,
      presets: [["@babel/preset-react", { runtime: "automatic" }]],
      plugins: [require.resolve("@pigment-css/react/exports/sx-plugin")],
    }).code;
    const options = { filename: file, root: path.dirname(file), pluginOptions: { themeArgs: { theme: {} } } };
    return (await transform({ options }, source, async (specifier) => require.resolve(specifier))).cssText;
  },

  async panda(file) {
    const { loadConfigAndCreateContext } = require("@pandacss/node");
    const panda = await loadConfigAndCreateContext({ cwd: path.join(file, "../..") });
    panda.parseFiles();
    const sheet = panda.createSheet();
    panda.appendParserCss(sheet);
    return panda.getCss(sheet);
  },
};

async function main([tool, ...files]) {
  const sheets = [];
  for (const file of files) sheets.push((await TOOLS[tool](file)) ?? "");
  console.log(JSON.stringify(sheets));
}

main(process.argv.slice(2));
