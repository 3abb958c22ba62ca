import { parentPort } from "node:worker_threads";
import type { Question } from "../../project/types/question";
import { TypeService } from "../../project/types/type-service";

const service = new TypeService();

parentPort?.on("message", (request: Question[] | "close") => {
  if (request !== "close") return parentPort?.postMessage(service.answer(request));
  service.close();
  parentPort?.postMessage("closed");
  parentPort?.close();
});
