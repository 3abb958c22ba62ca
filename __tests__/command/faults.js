// Loaded with --require, in every thread of the command, to make one thing go wrong at an exact moment.
const fs = require("node:fs");
const os = require("node:os");
const { isMainThread } = require("node:worker_threads");

function before(name, hook) {
  const original = fs[name];
  fs[name] = (...args) => {
    hook(...args);
    return original(...args);
  };
}

const isSource = (file) => String(file).endsWith(".jsx");

const faults = {
  signalBeforeRename(signal, target) {
    before("renameSync", (_from, to) => to.endsWith(target) && process.kill(process.pid, signal));
  },

  failToWrite(target) {
    before("renameSync", (_from, to) => {
      if (to.endsWith(target)) throw Object.assign(new Error("full"), { errno: -os.constants.errno.ENOSPC });
    });
  },

  editWhileWriting(file, text) {
    let isEdited = false;
    before("fsyncSync", () => {
      if (!isEdited) fs.appendFileSync(file, text);
      isEdited = true;
    });
  },

  throwInTransform(target) {
    const transforms = require("../../dist/transforms/registry/run-command");
    const { runCommand } = transforms;
    transforms.runCommand = (command, source, ...rest) => {
      if (source.path.endsWith(target)) throw new TypeError("a bug");
      return runCommand(command, source, ...rest);
    };
  },

  /** Holds the main thread back until a worker has taken a file, which the marker file then shows. */
  letWorkerGoFirst(marker) {
    if (!isMainThread) {
      return before("readFileSync", (file) => isSource(file) && fs.writeFileSync(marker, ""));
    }
    const seen = new Set();
    const deadline = Date.now() + 60_000;
    before("readFileSync", (file) => {
      // The first read of a file is the text test, before any worker starts.
      while (seen.has(file) && !fs.existsSync(marker) && Date.now() < deadline) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      }
      if (isSource(file)) seen.add(file);
    });
  },

  crashWorker(marker) {
    if (!isMainThread) before("readFileSync", (file) => isSource(file) && process.exit(1));
    faults.letWorkerGoFirst(marker);
  },

  crashWorkerAtStart() {
    if (!isMainThread) throw new Error("no start");
  },

  /** In Bun, a thread that has closed its port lives on. */
  pretendBun() {
    process.versions.bun = "1.3.11";
    if (!isMainThread) setInterval(() => {}, 1000);
  },

  pretendTerminal() {
    process.stdout.isTTY = process.stderr.isTTY = true;
  },

  listModules(file) {
    process.on("exit", () => fs.writeFileSync(file, Object.keys(require.cache).join("\n")));
  },
};

const [name, ...args] = JSON.parse(process.env.FAULT);
faults[name](...args);
