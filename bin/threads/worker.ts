import { parentPort, workerData } from "node:worker_threads";
import { FileProcessor, type Queue, takeFiles } from "./process-file";

// The parser is loaded before any file is taken, so a run never waits for a worker to start.
const queue = workerData as Queue;
const processor = new FileProcessor(queue.job);
for (const file of takeFiles(queue)) parentPort?.postMessage(processor.process(file));
