// Sets the runtime up with real package managers and runs it on real React versions. Needs the registry.
// Usage: npm run build && node bench/runtime-matrix.js [text that a row's name must contain]
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { runtimeStatusIn } = require("../dist/project/runtime-status");
const { requireBuild, run, runCodemod } = require("./support/run");
const { DEFAULT_SCRATCH, install, writeJson } = require("./support/scratch");

const SCRATCH = path.join(DEFAULT_SCRATCH, "runtime-matrix");
const TOOLS = path.join(SCRATCH, "tools");
const RELEASED = path.join(__dirname, "../__testfixtures__/runtime/0.2.1");
const VENDOR = "vendor/use-inline-memo";
const TOOL_VERSIONS = { pnpm: "10.34.10", yarn: "1.22.22", "@yarnpkg/cli-dist": "4.18.1", bun: "1.5.0" };
const REACT_VERSIONS = ["16.8.0", "17.0.2", "18.3.1", "19.3.1"];
const [OLDER_REACT, NEWEST_REACT] = REACT_VERSIONS.slice(-2);

const tool = (file) => [process.execPath, path.join(TOOLS, "node_modules", file)];
const registry = run("npm", ["config", "get", "registry"]).trim();
const npm = { name: "npm", command: ["npm"], hoistsOneCopy: true, env: { npm_config_audit: "false" } };
const berry = (linker) => ({
  name: "yarn",
  command: tool("@yarnpkg/cli-dist/bin/yarn.js"),
  runsNode: true,
  env: {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_NODE_LINKER: linker,
    YARN_ENABLE_TELEMETRY: "0",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
    YARN_GLOBAL_FOLDER: path.join(SCRATCH, "yarn-berry"),
  },
});
const MANAGERS = {
  npm,
  "npm (install-links)": { ...npm, npmrc: "install-links=true\n" },
  pnpm: {
    name: "pnpm",
    command: tool("pnpm/bin/pnpm.cjs"),
    env: { npm_config_frozen_lockfile: "false", npm_config_store_dir: path.join(SCRATCH, "pnpm-store") },
  },
  "Yarn classic": {
    name: "yarn",
    command: tool("yarn/bin/yarn.js"),
    hoistsOneCopy: true,
    env: {
      YARN_REGISTRY: registry,
      YARN_DISABLE_SELF_UPDATE_CHECK: "true",
      YARN_CACHE_FOLDER: path.join(SCRATCH, "yarn-classic"),
    },
  },
  "Yarn Berry (PnP)": berry("pnp"),
  "Yarn Berry (node_modules)": berry("node-modules"),
  Bun: {
    name: "bun",
    command: [path.join(TOOLS, "node_modules/.bin/bun")],
    env: {
      BUN_CONFIG_REGISTRY: registry,
      BUN_INSTALL_CACHE_DIR: path.join(SCRATCH, "bun"),
      DO_NOT_TRACK: "1",
    },
  },
};

const ONE_PACKAGE = { ".": NEWEST_REACT };
/** For each layout, the React version in each package's folder. */
const LAYOUTS = {
  "one package": ONE_PACKAGE,
  workspace: { "packages/a": OLDER_REACT, "packages/b": OLDER_REACT },
  "workspace with two Reacts": { "packages/a": OLDER_REACT, "packages/b": NEWEST_REACT },
};

/** The start of a probe. `second` is another way to the same module. */
const loadModule = (specifier, second = "imported") => `
  import { createRequire } from "node:module";
  import imported from "${specifier}";
  const require = createRequire(import.meta.url);
  const entries = [imported, ${second}];
  const React = require("react");
  const print = (observe) => console.log(JSON.stringify(entries.map(observe)));`;
const LOAD_BOTH_ENTRIES = loadModule("use-inline-memo", 'require("use-inline-memo")');

// A hook from a second copy of React throws, so this also shows that the runtime found the app's own.
const RENDER_ON_SERVER = `
  console.error = (message) => { throw new Error(message); };
  print((useInlineMemo) => require("react-dom/server").renderToStaticMarkup(React.createElement(() => {
    const [color, setColor] = React.useState("red");
    if (color === "red") setColor("green");
    const memo = useInlineMemo();
    if (!memo.color.lazy) return memo.color(color, [color]);
    return memo.color(memo.read.handler(() => memo.row.lazy(() => color, [color], 1))(), [color]);
  })));`;
const SERVER_PROBE = LOAD_BOTH_ENTRIES + RENDER_ON_SERVER;
const SOURCE_PROBE = loadModule("./useInlineMemo.js") + RENDER_ON_SERVER;

const CLIENT_PROBE = `${LOAD_BOTH_ENTRIES}
  const { window } = new (require(${JSON.stringify(require.resolve("jsdom"))}).JSDOM)("", { pretendToBeVisual: true });
  const { document, requestAnimationFrame, cancelAnimationFrame } = window;
  Object.assign(globalThis, { window, document, requestAnimationFrame, cancelAnimationFrame });
  globalThis.navigator ??= window.navigator;
  const ReactDOM = require("react-dom");
  const fc = require(${JSON.stringify(require.resolve("fast-check"))});
  const { agreement, scriptsOf, SETTINGS } = require(${JSON.stringify(require.resolve("../__tests__/runtime/agreement"))});
  const { listAgreement, listScriptsOf } = require(${JSON.stringify(require.resolve("../__tests__/runtime/list-agreement"))});
  function mount() {
    const node = document.createElement("div");
    if (parseInt(React.version) < 18) {
      return { render: (element) => ReactDOM.render(element, node), unmount: () => ReactDOM.unmountComponentAtNode(node) };
    }
    const root = require("react-dom/client").createRoot(node);
    return { render: (element) => root.render(element), unmount: () => root.unmount() };
  }
  async function act(work) {
    work();
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
  }
  for (const [useHook, Mode] of [[entries[0], React.StrictMode], [() => entries[1]("one", "two", "whole", "row"), React.Fragment]]) {
    await fc.assert(fc.asyncProperty(scriptsOf(fc), agreement({ React, mount, act }, useHook, Mode)), SETTINGS);
    await fc.assert(fc.asyncProperty(listScriptsOf(fc), listAgreement({ React, mount, act }, useHook, Mode)), SETTINGS);
  }
  print(() => "agrees");
  process.exit();`;

const LIBRARY_MANIFEST = {
  name: "swatch",
  version: "1.0.0",
  type: "module",
  exports: "./src/index.js",
  files: ["src"],
  peerDependencies: { react: "*" },
};
const LIBRARY_SOURCE = `import { createElement, useMemo } from "react";

export default function Swatch({ color }) {
  const style = useMemo(() => ({ color }), [color]);
  return createElement("i", { style });
}
`;
const TARBALL_PROBE = `${loadModule("swatch")}
  print((Swatch) => require("react-dom/server").renderToStaticMarkup(React.createElement(Swatch, { color: "red" })));`;

const FLIGHT_PROBE = `${LOAD_BOTH_ENTRIES}
  if (React.useRef) throw new Error("This is not the server build of React.");
  const { renderToReadableStream } = require("react-server-dom-webpack/server.edge");
  const payloads = await Promise.all(entries.map((useInlineMemo) => {
    const Page = () => useInlineMemo().text("from the " + "server", []);
    return new Response(renderToReadableStream(React.createElement(Page), {})).text();
  }));
  print((_entry, index) => /^0:"from the server"$/m.test(payloads[index]));`;

function runManager(manager, args, cwd) {
  const [program, ...leading] = manager.command;
  const env = { ...process.env, npm_config_update_notifier: "false", ...manager.env };
  return run(program, [...leading, ...args], { cwd, env });
}

/** Runs a probe and expects the same answer from the ES module and the CommonJS entry. */
function expectProbe(manager, cwd, probe, expected, { flags = [], env } = {}) {
  fs.writeFileSync(path.join(cwd, "probe.mjs"), probe);
  const output = manager.runsNode
    ? runManager(manager, ["node", "probe.mjs"], cwd)
    : run(process.execPath, [...flags, "probe.mjs"], { cwd, env: { ...process.env, ...env } });
  assert.deepEqual(JSON.parse(output), [expected, expected]);
}

function createProject(name, manager, layout, dependencies) {
  const root = path.join(SCRATCH, name.replace(/\W+/g, "-"));
  fs.rmSync(root, { recursive: true, force: true });
  if (!layout["."]) {
    writeJson(path.join(root, "package.json"), { private: true, type: "module", workspaces: ["packages/*"] });
    if (manager.name === "pnpm") {
      writeJson(path.join(root, "pnpm-workspace.yaml"), { packages: ["packages/*"] });
    }
  }
  for (const [folder, react] of Object.entries(layout)) {
    writeJson(path.join(root, folder, "package.json"), {
      name: path.basename(path.join("app", folder)),
      version: "1.0.0",
      private: true,
      type: "module",
      dependencies: { react, "react-dom": react, ...dependencies },
    });
  }
  if (manager.npmrc) fs.writeFileSync(path.join(root, ".npmrc"), manager.npmrc);
  return root;
}

function setUp(root) {
  return runCodemod(["setup"], root).nextSteps.join("\n");
}

/** Runs `setup` and the install command that it names, and returns its next steps. */
function setUpAndInstall(manager, root) {
  const steps = setUp(root);
  const command = new RegExp(`\`${manager.name} ([^\`]+)\``).exec(steps);
  assert.ok(command, `setup did not name ${manager.name}:\n${steps}`);
  for (const args of command[1].split(` && ${manager.name} `)) runManager(manager, args.split(" "), root);
  return steps;
}

/** From a project on the published version, which shows the defect, to one on the corrected runtime. */
function tryManager(name, manager, layout) {
  const root = createProject(name, manager, layout, { "use-inline-memo": "0.2.0" });
  const folders = Object.keys(layout).map((folder) => path.join(root, folder));
  runManager(manager, ["install"], root);
  for (const folder of folders) assert.equal(runtimeStatusIn(folder).kind, "published");
  if (layout["."]) expectProbe(manager, root, SERVER_PROBE, "red");

  const warns = setUpAndInstall(manager, root).includes("several versions of React");
  assert.equal(warns, Boolean(manager.hoistsOneCopy) && new Set(Object.values(layout)).size > 1);
  for (const folder of folders) {
    assert.equal(runtimeStatusIn(folder).kind, "corrected");
    // Where one hoisted copy cannot serve both Reacts, the row tries the remedy that `setup` names.
    if (warns) runCodemod(["setup", "--runtime", "source"], folder);
    expectProbe(manager, folder, warns ? SOURCE_PROBE : SERVER_PROBE, "green");
  }
  return warns ? "with --runtime source, as setup advises" : undefined;
}

/** From the installed copy of the last release to the current one. */
function tryUpdate(name, manager) {
  const root = createProject(name, manager, ONE_PACKAGE, { "use-inline-memo": `file:${VENDOR}` });
  fs.cpSync(RELEASED, path.join(root, VENDOR), { recursive: true });
  const probe = `${LOAD_BOTH_ENTRIES} print((useInlineMemo) => String(useInlineMemo).includes("createOwner"));`;

  runManager(manager, ["install"], root);
  expectProbe(manager, root, probe, true);
  setUpAndInstall(manager, root);
  expectProbe(manager, root, probe, false);
}

/** Migrates a package that can be published, and installs what `npm pack` makes of it. */
function tryTarball(name, manager) {
  const library = createProject(`${name} library`, npm, ONE_PACKAGE);
  writeJson(path.join(library, "package.json"), LIBRARY_MANIFEST);
  fs.mkdirSync(path.join(library, "src"));
  fs.writeFileSync(path.join(library, "src/index.js"), LIBRARY_SOURCE);
  assert.equal(runCodemod(["migrate", "src"], library).summary.changed, 1);
  const tarball = path.join(library, runManager(npm, ["pack", "--silent"], library).trim());

  const root = createProject(name, manager, ONE_PACKAGE, { swatch: `file:${tarball}` });
  runManager(manager, ["install"], root);
  expectProbe(manager, root, TARBALL_PROBE, '<i style="color:red"></i>');
}

function tryReact(name, version) {
  const root = createProject(name, npm, { ".": version });
  setUpAndInstall(npm, root);
  for (const NODE_ENV of ["development", "production"]) {
    expectProbe(npm, root, CLIENT_PROBE, "agrees", { env: { NODE_ENV } });
  }
  expectProbe(npm, root, SERVER_PROBE, "green");
}

function tryServerComponent(name) {
  const flight = { "react-server-dom-webpack": NEWEST_REACT };
  const root = createProject(name, { ...npm, npmrc: "legacy-peer-deps=true\n" }, ONE_PACKAGE, flight);
  setUpAndInstall(npm, root);
  expectProbe(npm, root, FLIGHT_PROBE, true, { flags: ["--conditions=react-server"] });
}

const ROWS = [
  ...Object.entries(MANAGERS).flatMap(([managerName, manager]) =>
    Object.entries(LAYOUTS).map(([layoutName, layout]) => [
      `${managerName}, ${layoutName}`,
      (name) => tryManager(name, manager, layout),
    ]),
  ),
  ...Object.entries(MANAGERS).map(([managerName, manager]) => [
    `${managerName}, update`,
    (name) => tryUpdate(name, manager),
  ]),
  ...Object.entries(MANAGERS).map(([managerName, manager]) => [
    `${managerName}, a migrated library's tarball`,
    (name) => tryTarball(name, manager),
  ]),
  ...REACT_VERSIONS.map((version) => [`React ${version}`, (name) => tryReact(name, version)]),
  ["Server Component", tryServerComponent],
];

requireBuild();
const rows = ROWS.filter(([name]) => name.includes(process.argv[2] ?? ""));
if (rows.length === 0) throw new Error(`No row's name contains "${process.argv[2]}".`);
install(TOOLS, TOOL_VERSIONS);
// Its install script puts the program in place.
run("npm", ["rebuild", "bun"], { cwd: TOOLS });
for (const [name, attempt] of rows) {
  try {
    const note = attempt(name);
    console.log(`pass  ${name}${note ? ` (${note})` : ""}`);
  } catch (error) {
    console.log(`FAIL  ${name}\n${error.message}`);
    process.exitCode = 1;
  }
}
