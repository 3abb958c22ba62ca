import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { type Answer, COMPILES, type Question } from "../../project/types/question";
import { causeOf } from "../errors";

/** Runs TypeScript beside the analysis. A compiler that runs out of memory takes only its thread along. */
export class CompilerThread {
  private worker: Worker | undefined;

  /** Has the compiler read and bind the files, which later programs take over. */
  async preload(question: Question): Promise<void> {
    await this.answer([{ ...question, after: question.before }]);
  }

  /** One call at a time, with questions about one tsconfig's files. */
  async answer(questions: Question[]): Promise<Answer[]> {
    try {
      this.worker ??= new Worker(path.join(__dirname, "compiler-worker.js"));
      this.worker.postMessage(questions);
      const [answers] = await once(this.worker, "message");
      return answers as Answer[];
    } catch (error) {
      this.worker = undefined;
      return questions.map(() => ({ ...COMPILES, failure: causeOf(error) }));
    }
  }

  async close(): Promise<void> {
    if (!this.worker) return;
    this.worker.postMessage("close");
    // Every answer is in, so an error on the way out changes nothing.
    await once(this.worker, "exit").catch(() => {});
  }
}
