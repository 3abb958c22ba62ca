// JSX that React does not run, where a hook would throw.
const path = require("node:path");
const { loadFile } = require("../support/harness/load-module");
const { eachSource, withBabel, withJsxOf } = require("./support/builds");
const { testProjects } = require("./support/projects");

async function optimizeForQwik(code, file, srcDir) {
  const optimizer = await require("@builder.io/qwik/optimizer").createOptimizer();
  const { modules } = await optimizer.transformModules({
    srcDir,
    input: [{ path: path.relative(srcDir, file), code }],
    entryStrategy: { type: "inline" },
    transpileJsx: true,
  });
  return modules[0].code;
}

/** The aliases of a build with preact/compat, which reach the runtime too. */
function compatAliases() {
  const aliases = { react: require("preact/compat"), "react-dom": require("preact/compat") };
  return { ...aliases, "use-inline-memo": loadFile(require.resolve("../../runtime/index.js"), aliases) };
}

testProjects({
  solid: { build: withBabel({ presets: [["babel-preset-solid", { generate: "ssr" }]] }) },
  preact: { build: withJsxOf("preact") },
  "preact-compat": { build: withJsxOf("preact"), modules: compatAliases },
  vue: { build: withJsxOf("vue") },
  qwik: { build: eachSource(optimizeForQwik) },
  hono: { build: withJsxOf("hono/jsx") },
  mixed: {},
});
