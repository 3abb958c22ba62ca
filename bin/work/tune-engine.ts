/** Together these take about a quarter off a run over many files. They change no result. */
export function tuneEngine(): void {
  const { setFlagsFromString } = require("node:v8") as typeof import("node:v8");
  // A few syntax trees are kept, from which V8 would conclude that all are, and allocate them as long-lived.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // Optimises less eagerly, which leaves the second core to a worker. Later versions do not know this flag.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=600000");
}
