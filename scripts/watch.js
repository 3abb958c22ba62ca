// Runs jest with the given arguments, and again after each change. Jest's own --watch does not see the sources,
// and would keep an old build in the modules that are loaded once.
const { spawnSync } = require("node:child_process");
const { setTimeout: sleep } = require("node:timers/promises");
const { SOURCES, fingerprintOf } = require("./fingerprint");

const WATCHED = [...SOURCES, "runtime", "examples", "docs", "__tests__", "__testfixtures__"];
const POLL_MS = 400;

async function watch() {
  for (;;) {
    const tested = fingerprintOf(WATCHED);
    spawnSync(process.execPath, [require.resolve("jest/bin/jest"), ...process.argv.slice(2)], {
      stdio: "inherit",
    });
    console.log("\nWaiting for a change. Ctrl+C ends this.\n");
    while (fingerprintOf(WATCHED) === tested) await sleep(POLL_MS);
  }
}

watch();
