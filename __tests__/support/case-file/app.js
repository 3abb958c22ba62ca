// Turns a case file into a project on disk. index.js describes the format.
const fs = require("node:fs");
const path = require("node:path");
const { installed } = require("../packages");

const LOG = "export const log = (...values) => globalThis.onLog(values);\n";
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    jsx: "react-jsx",
    target: "es2023",
    module: "esnext",
    moduleResolution: "bundler",
    allowJs: true,
    noEmit: true,
    skipLibCheck: true,
  },
};

/** The values of all lines such as `// keeps: value`. */
const headersOf = (text, name) =>
  [...text.matchAll(new RegExp(`^// ${name}: (.*)$`, "gm"))].map(([, value]) => value.trim());

const importsOf = (text) => [...text.matchAll(/\b(?:from|import) "([^"]+)"/g)].map(([, source]) => source);

const packageOf = (source) => /^(?:@[^/]+\/)?[^/]+/.exec(source)[0];

/** The case and the files beside it that it imports, by their names in `src`. */
function sourcesOf(file) {
  const sources = new Map([[`case${path.extname(file)}`, fs.readFileSync(file, "utf8")]]);
  for (const text of sources.values()) {
    for (const source of importsOf(text).filter((one) => one.startsWith("./") && one !== "./case")) {
      const name = `${path.basename(source, ".js")}.js`;
      sources.set(name, name === "log.js" ? LOG : fs.readFileSync(path.join(file, "..", name), "utf8"));
    }
  }
  return sources;
}

/** Writes the project into `directory`, where `node visit.cjs` then plays the case's `drive`. */
function writeApp(file, directory) {
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    fs.writeFileSync(path.join(directory, name), text);
  };
  const sources = sourcesOf(file);
  for (const [name, text] of sources) write(`src/${name}`, text);

  const isTyped = file.endsWith(".tsx");
  const imported = [...sources.values()].flatMap(importsOf).filter((source) => !source.startsWith("."));
  const tools = isTyped ? ["typescript", "@types/react", "@types/react-dom"] : [];
  const text = fs.readFileSync(file, "utf8");
  const older = [
    ...headersOf(text, "react").flatMap((version) => [`react-${version}`, `react-dom-${version}`]),
    ...headersOf(text, "uses"),
  ];
  const dependencies = {};
  for (const name of new Set(["react", "react-dom", ...tools, ...imported.map(packageOf)])) {
    const target = installed(older.find((one) => one.replace(/-[\d.]+$/, "") === name) ?? name);
    dependencies[name] = JSON.parse(fs.readFileSync(path.join(target, "package.json"), "utf8")).version;
    const link = path.join(directory, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(target, link, "junction");
  }

  write("package.json", `${JSON.stringify({ name: "case", private: true, dependencies }, null, 2)}\n`);
  write(".gitignore", "node_modules\n");
  write("visit.cjs", `require(${JSON.stringify(require.resolve("./visit"))}).visitInProcess(__dirname);\n`);
  if (isTyped) write("tsconfig.json", JSON.stringify(TSCONFIG));
}

module.exports = { headersOf, writeApp };
