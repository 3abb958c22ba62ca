// Preloaded into the command. Worker threads are part of the process, so its peak covers them.
const fs = require("node:fs");
const { isMainThread } = require("node:worker_threads");

if (isMainThread) {
  process.on("exit", () => fs.writeFileSync("peak-kilobytes.txt", String(process.resourceUsage().maxRSS)));
}
