import { causeOf } from "../errors";
import { writeAtomically } from "../files/write-atomically";
import { startProgress } from "../progress";
import { type Outcome, withoutEdit } from "../threads/outcome";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes each edit. One that fails becomes that file's error, and the others go on. */
export async function writeEdits(outcomes: Outcome[]): Promise<Outcome[]> {
  const progress = startProgress("Writing", outcomes.filter(({ edit }) => edit).length);
  // With a listener, Ctrl-C takes effect between two files and leaves no temporary file behind.
  const stop = (signal: NodeJS.Signals): void => {
    progress.end();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stop);

  const written: Outcome[] = [];
  const tidiedFolders = new Set<string>();
  for (const outcome of outcomes) {
    written.push(writeEdit(outcome, tidiedFolders));
    if (!outcome.edit) continue;
    progress.advance();
    await new Promise(setImmediate);
  }

  for (const signal of STOP_SIGNALS) process.off(signal, stop);
  progress.end();
  return written;
}

function writeEdit(outcome: Outcome, tidiedFolders: Set<string>): Outcome {
  const write = outcome.edit?.write;
  try {
    if (write) writeAtomically(outcome.file, write.bytes, write.digestBefore, tidiedFolders);
    return outcome;
  } catch (error) {
    return withoutEdit(outcome, causeOf(error));
  }
}
