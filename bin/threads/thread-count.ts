import { availableParallelism } from "node:os";
import type { Candidate } from "./screen-files";

/** A worker has to load and warm up its own Babel. With less source than this, that costs more than it gains. */
const CHARACTERS_PER_WORKER = 3_000_000;
/** Each thread has a heap of its own, so memory sets the bound on a machine with many cores. */
const MOST_THREADS = 4;

/** How many threads to use, the main one included. */
export function threadCountFor(candidates: Candidate[], jobs: number | undefined): number {
  const work = candidates.reduce((total, { size }) => total + size, 0);
  const worthwhile = Math.min(
    1 + Math.floor(work / CHARACTERS_PER_WORKER),
    availableParallelism(),
    MOST_THREADS,
  );
  return Math.min(jobs ?? worthwhile, candidates.length);
}
