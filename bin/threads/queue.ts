import type { Job } from "./outcome";

/** The work of all threads. Each takes its next file itself, so none waits for the busy main thread. */
export interface Queue {
  job: Job;
  files: string[];
  /** One number in shared memory: the index of the next file. */
  cursor: Int32Array;
}

export function createQueue(job: Job, files: string[]): Queue {
  return { job, files, cursor: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** Yields the files that no other thread has taken. */
export function* takeFiles({ files, cursor }: Queue): Generator<string> {
  for (let file; (file = files[Atomics.add(cursor, 0, 1)]) !== undefined;) yield file;
}
