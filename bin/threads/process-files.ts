import { availableParallelism } from "node:os";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { causeOf } from "../errors";
import { startProgress } from "../progress";
import { failure, type Outcome } from "./outcome";
import { createQueue, type FileProcessor, type Queue, takeFiles } from "./process-file";
import type { Candidate } from "./screen-files";
import { TypeRounds } from "./type-rounds";

/** About the main thread's stack, so that a file does not fare better for landing in a worker. */
const WORKER_STACK_MB = 1.15;

/** Works out each file's change, on this thread and on as many workers as pay. The order is that of `candidates`. */
export async function processFiles(
  candidates: Candidate[],
  processor: FileProcessor,
  jobs: number | undefined,
): Promise<Outcome[]> {
  if (candidates.length === 0) return [];
  const workerCount = threadCountFor(candidates, jobs) - 1;
  // Large files first let the threads end together. But from the long life of their trees, V8 concludes that all
  // trees live long, and collects garbage twice as slowly. So one thread starts with the small ones.
  const bySize = candidates.toSorted((a, b) => a.size - b.size).map(({ file }) => file);
  const queue = createQueue(processor.job, workerCount > 0 ? bySize.reverse() : bySize);
  const outcomes = new Map<string, Outcome>();
  const typeRounds = new TypeRounds(processor);
  const progress = startProgress("Analysing", candidates.length);
  let onComplete: () => void;
  const complete = new Promise<void>((resolve) => (onComplete = resolve));
  const record = (outcome: Outcome): void => {
    outcomes.set(outcome.file, outcome);
    if (outcome.questions) typeRounds.add(outcome, outcome.questions);
    progress.advance();
    if (outcomes.size === candidates.length) onComplete();
  };

  const workers = Array.from({ length: workerCount }, () => runWorker(queue, record));
  for (const file of takeFiles(queue)) {
    record(processor.process(file));
    // Lets the other threads' messages in.
    await new Promise(setImmediate);
  }
  const crashes = await Promise.race([complete, Promise.all(workers)]);
  progress.end();

  const cause = crashes?.find(Boolean) ?? "it ended early";
  const lost = `A worker thread crashed on this file: ${cause}. Run the command again.`;
  for (const outcome of await typeRounds.finish()) outcomes.set(outcome.file, outcome);
  return candidates.map(({ file }) => outcomes.get(file) ?? failure(file, lost));
}

/** Settles when the worker has ended, with the cause if it crashed. */
async function runWorker(queue: Queue, record: (outcome: Outcome) => void): Promise<string | undefined> {
  let crash: string | undefined;
  try {
    const worker = new Worker(path.join(__dirname, "worker.js"), {
      workerData: queue,
      resourceLimits: { stackSizeMb: WORKER_STACK_MB },
    });
    worker.on("message", record).on("error", (error) => (crash = causeOf(error)));
    await new Promise((resolve) => worker.on("exit", resolve));
  } catch {
    // A worker that cannot start has taken no file, and the other threads do its share.
  }
  return crash;
}

/** A worker has to load and warm up its own Babel. With less source than this, that costs more than it gains. */
const CHARACTERS_PER_WORKER = 3_000_000;
/** Each thread has a heap of its own, so memory sets the bound on a machine with many cores. */
const MOST_THREADS = 4;

/** How many threads to use, the main one included. */
export function threadCountFor(candidates: Candidate[], jobs: number | undefined): number {
  // Bun can crash when a worker ends.
  if (process.versions.bun) return 1;
  const work = candidates.reduce((total, { size }) => total + size, 0);
  const worthwhile = Math.min(
    1 + Math.floor(work / CHARACTERS_PER_WORKER),
    availableParallelism(),
    MOST_THREADS,
  );
  return Math.min(jobs ?? worthwhile, candidates.length);
}
