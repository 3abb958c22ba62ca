import { parentPort, workerData } from "node:worker_threads";
import { processFile } from "./process-file";
import { type Queue, takeFiles } from "./queue";

// The parser is loaded before any file is taken, so a run never waits for a worker to start.
async function work(queue: Queue): Promise<void> {
  for (const file of takeFiles(queue)) parentPort?.postMessage(await processFile(file, queue.job));
}

// Ends this thread only, even if a Prettier plugin has left a timer running.
void work(workerData as Queue).then(() => process.exit());
