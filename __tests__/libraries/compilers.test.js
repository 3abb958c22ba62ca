// Code that a compiler reads at build time.
const { execFileSync } = require("node:child_process");
const { makeConfig } = require("@lingui/conf");
const { withBabel } = require("./support/builds");
const { testProjects } = require("./support/projects");

/** Observes the CSS that a tool extracts, which for the original must hold these declarations. */
const extractedBy = (tool, declarations) => ({
  observe(files) {
    const output = execFileSync(process.execPath, [require.resolve("./support/extract-css"), tool, ...files]);
    const sheets = JSON.parse(output);
    for (const declaration of declarations) expect(sheets[0]).toContain(declaration);
    return sheets.map((css) => ({ events: [css] }));
  },
});

const linguiConfig = makeConfig({ locales: ["en", "de"] });

testProjects({
  lingui: { build: withBabel({ plugins: [["@lingui/babel-plugin-lingui-macro", { linguiConfig }]] }) },
  "styled-jsx": { build: withBabel({ plugins: ["styled-jsx/babel"] }) },
  pigment: extractedBy("pigment", ["color:tomato", "opacity:0.25"]),
  panda: extractedBy("panda", ["color: tomato", "font-size: 19px"]),
});
