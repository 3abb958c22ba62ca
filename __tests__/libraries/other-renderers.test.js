// JSX that React does not run, where a hook would throw.
const { eachSource, withBabel, withJsxOf } = require("./support/builds");
const { testProjects } = require("./support/projects");

async function optimizeForQwik(code, file, srcDir) {
  const optimizer = await require("@builder.io/qwik/optimizer").createOptimizer();
  const { modules } = await optimizer.transformModules({
    srcDir,
    input: [{ path: require("node:path").relative(srcDir, file), code }],
    entryStrategy: { type: "inline" },
    transpileJsx: true,
  });
  return modules[0].code;
}

testProjects({
  solid: { build: withBabel({ presets: [["babel-preset-solid", { generate: "ssr" }]] }) },
  preact: { build: withJsxOf("preact") },
  vue: { build: withJsxOf("vue") },
  qwik: { build: eachSource(optimizeForQwik) },
  hono: { build: withJsxOf("hono/jsx") },
  mixed: {},
});
