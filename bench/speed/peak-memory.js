const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { setTimeout: sleep } = require("node:timers/promises");
const { run } = require("../support/run");

const SAMPLE_MS = 50;

/** Runs a contender once. The peak is that of its processes together, since TypeScript 7 is a child process. */
async function runForPeakMemory({ args, cwd, okCodes = [0] }) {
  const child = spawn(process.execPath, args, { cwd });
  const [stdout, stderr] = [child.stdout.toArray(), child.stderr.toArray()];
  const closed = once(child, "close");
  let kilobytes = 0;
  while (child.exitCode === null && child.signalCode === null) {
    kilobytes = Math.max(kilobytes, residentKilobytes(child.pid));
    await sleep(SAMPLE_MS);
  }
  const [code] = await closed;
  if (!okCodes.includes(code)) {
    throw new Error(`${args.join(" ")} failed in ${cwd}\n${Buffer.concat(await stderr)}`);
  }
  return { megabytes: Math.round((kilobytes * 1024) / 1e6), stdout: String(Buffer.concat(await stdout)) };
}

function residentKilobytes(rootId) {
  const processes = run("ps", ["-A", "-o", "pid=,ppid=,rss="])
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set([rootId]);
  for (const member of family) for (const [id, parent] of processes) if (parent === member) family.add(id);
  return processes.reduce((sum, [id, , resident]) => sum + (family.has(id) ? resident : 0), 0);
}

module.exports = { runForPeakMemory };
