const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Does the work, and tidies up afterwards. On Ctrl-C, it tidies up at the work's next `await`, and then stops. */
export async function tidyingUp<Result>(work: () => Promise<Result>, tidyUp: () => void): Promise<Result> {
  const stop = (signal: NodeJS.Signals): void => {
    // npm passes Ctrl-C on, so it comes twice. The second must not cut the tidying short.
    tidyUp();
    stopListening();
    process.kill(process.pid, signal);
  };
  const stopListening = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, stop));
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await work();
  } finally {
    tidyUp();
    // A signal that has arrived reaches its listener within one whole turn of the event loop, and is lost without one.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    stopListening();
  }
}
