import { once } from "node:events";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Worker } from "node:worker_threads";
import { displayPath } from "../../project/paths";
import { type Answer, COMPILES, type Question } from "../../project/types/question";
import { causeOf } from "../errors";
import { notify } from "../output";
import { type Progress, startProgress } from "../progress";
import type { Outcome } from "./outcome";
import type { Answered, FileProcessor } from "./process-file";

/** Bounds the texts and the checker's caches that are in memory at once. */
const MOST_FILES_PER_ROUND = 200;
/** Each round builds a program and warms a checker up. While files still come in, fewer are not worth that. */
const FILES_FOR_FIRST_EARLY_ROUND = 60;

interface Waiting {
  outcome: Outcome;
  questions: Question[];
  answered: Answered[];
}

const configOf = ({ questions }: Waiting): string | undefined => questions[0]?.configPath;

/** Puts the files' questions to the compiler, and works a file out again until it has none left. */
export class TypeRounds {
  private readonly compiler = new CompilerThread();
  private readonly settled: Outcome[] = [];
  private readonly failures = new Set<string>();
  private waiting: Waiting[] = [];
  private fileCount = 0;
  private filesForEarlyRound = FILES_FOR_FIRST_EARLY_ROUND;
  private work = Promise.resolve();
  /** The project that is loaded. */
  private configPath: string | undefined;
  private progress: Progress | undefined;

  constructor(private readonly processor: FileProcessor) {}

  /** Takes a file that has questions. The first has its project loaded while the others are analysed. */
  add(outcome: Outcome, questions: Question[]): void {
    this.fileCount++;
    this.waiting.push({ outcome, questions, answered: [] });
    if (this.configPath === undefined && questions[0]) {
      const [first] = questions;
      this.configPath = first.configPath;
      this.inTurn(() => this.compiler.preload(first));
    }
    this.inTurn(async () => {
      if (this.nextFiles().length < this.filesForEarlyRound) return;
      this.filesForEarlyRound = Math.min(this.filesForEarlyRound * 3, MOST_FILES_PER_ROUND);
      await this.runRound();
    });
  }

  /** The final outcomes of the files that were added. */
  async finish(): Promise<Outcome[]> {
    if (this.fileCount === 0) return [];
    this.progress = startProgress("Asking TypeScript", this.fileCount, this.settled.length);
    await this.work;
    while (this.waiting[0]) {
      // A project is finished before the next is loaded.
      if (this.nextFiles().length === 0) this.configPath = configOf(this.waiting[0]);
      await this.runRound();
    }
    await this.compiler.close();
    this.progress.end();
    this.failures.forEach(notify);
    return this.settled;
  }

  private inTurn(task: () => Promise<void>): void {
    this.work = this.work.then(task);
  }

  private nextFiles(): Waiting[] {
    return this.waiting.filter((file) => configOf(file) === this.configPath).slice(0, MOST_FILES_PER_ROUND);
  }

  private async runRound(): Promise<void> {
    const files = this.nextFiles();
    this.waiting = this.waiting.filter((file) => !files.includes(file));
    const answers = await this.compiler.answer(files.flatMap(({ questions }) => questions));
    for (const file of files) this.advance(file, answers.splice(0, file.questions.length));
  }

  private advance(file: Waiting, answers: Answer[]): void {
    const isAsAssumed =
      file.answered.length === 0 && answers.every((answer) => isDeepStrictEqual(answer, COMPILES));
    if (isAsAssumed) return this.settle(file.outcome);

    const news = file.questions.map((question, index) => ({ question, answer: answers[index] as Answer }));
    for (const { question, answer } of news.filter(({ answer }) => answer.failure !== undefined)) {
      this.failures.add(`TypeScript could not check ${displayPath(question.configPath)}: ${answer.failure}`);
    }
    const answered = [...file.answered, ...news];
    const outcome = this.processor.process(file.outcome.file, answered);
    if (outcome.questions) this.waiting.push({ outcome, questions: outcome.questions, answered });
    else this.settle(outcome);
  }

  private settle(outcome: Outcome): void {
    this.settled.push({ ...outcome, questions: undefined });
    this.progress?.advance();
  }
}

/** Runs TypeScript beside the analysis. A compiler that runs out of memory takes only its thread along. */
class CompilerThread {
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
    // Bun never reports the thread's exit. Every answer is in, so an error on the way out changes nothing.
    await once(this.worker, "message").catch(() => {});
  }
}
