// Plays the `drive` of a project that app.js wrote.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const esbuild = require("esbuild");
const { JSDOM, VirtualConsole } = require("jsdom");
const { ROOT } = require("../built-command");

const RECORDER = path.join(ROOT, "dist/record/index.js");
const PAGE = { url: "http://localhost/", pretendToBeVisual: true };

/** What a browser has and jsdom lacks. */
const FROM_NODE = ["TextEncoder", "TextDecoder", "Request", "Response", "Headers", "ReadableStream"];

/** `act` waits on one. Node's own would keep the process alive. */
class Channel {
  port1 = {};
  port2 = { postMessage: () => setImmediate(() => this.port1.onmessage()) };
}

function bundle(directory) {
  const entry = fs.readdirSync(path.join(directory, "src")).find((name) => name.startsWith("case."));
  const [output] = esbuild.buildSync({
    entryPoints: [path.join(__dirname, "drive.mjs")],
    absWorkingDir: directory,
    bundle: true,
    write: false,
    logLevel: "silent",
    jsx: "automatic",
    jsxDev: true,
    loader: { ".js": "jsx" },
    banner: { js: 'var process = { env: { NODE_ENV: "development" } };' },
    // Next.js asks for these only on a server.
    external: ["fs", "stream", "zlib"],
    alias: {
      "case-under-test": path.join(directory, "src", entry),
      react: path.join(directory, "node_modules/react"),
      "react-dom": path.join(directory, "node_modules/react-dom"),
      "use-inline-memo": path.join(ROOT, "runtime"),
    },
  }).outputFiles;
  return `(() => {${output.text}})()`;
}

/** In a window of its own, which costs far less than a process. Gives the events, warnings and profile. */
async function visit(directory, { record = false } = {}) {
  const warnings = [];
  const virtualConsole = new VirtualConsole();
  for (const level of ["warn", "error", "jsdomError"]) {
    virtualConsole.on(level, (first) => warnings.push(String(first).split("\n")[0]));
  }
  const { window } = new JSDOM("<!doctype html>", { ...PAGE, runScripts: "outside-only", virtualConsole });
  for (const name of FROM_NODE) window[name] = globalThis[name];
  window.MessageChannel = Channel;
  try {
    if (record) window.eval(fs.readFileSync(RECORDER, "utf8"));
    window.eval(bundle(directory));
    const events = [...(await window.playCase())];
    return {
      events,
      warnings,
      profile: record ? JSON.stringify(window.inlineMemoProfile.read()) : undefined,
    };
  } finally {
    window.close();
  }
}

/** As a user's test does it: on the globals of this process, where a preloaded recorder sees it. */
async function visitInProcess(directory) {
  const { window } = new JSDOM("<!doctype html>", PAGE);
  for (const name of Object.getOwnPropertyNames(window)) {
    if (!(name in globalThis) && !name.startsWith("_")) globalThis[name] = window[name];
  }
  Object.defineProperty(globalThis, "localStorage", { value: window.localStorage });
  globalThis.MessageChannel = Channel;
  vm.runInThisContext(bundle(directory));
  console.log((await globalThis.playCase()).join("\n"));
  // Libraries leave timers behind.
  process.exit();
}

module.exports = { visit, visitInProcess };
