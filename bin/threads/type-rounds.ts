import { isDeepStrictEqual } from "node:util";
import { displayPath } from "../../project/paths";
import { type Answer, COMPILES, type Question } from "../../project/types/question";
import { notify } from "../output";
import { type Progress, startProgress } from "../progress";
import type { Answered } from "./answer-sheet";
import { CompilerThread } from "./compiler-thread";
import type { Outcome } from "./outcome";
import type { FileProcessor } from "./process-file";

/** Bounds the texts and the checker's caches that are in memory at once. */
const FILES_PER_ROUND = 200;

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
  private rounds: Promise<void> | undefined;
  private isComplete = false;
  private configPath: string | undefined;
  private progress: Progress | undefined;

  constructor(private readonly processor: FileProcessor) {}

  add(outcome: Outcome, questions: Question[]): void {
    this.fileCount++;
    this.waiting.push({ outcome, questions, answered: [] });
    this.rounds ??= this.runRounds();
  }

  /** The final outcomes of the files that were added. */
  async finish(): Promise<Outcome[]> {
    if (this.fileCount === 0) return [];
    this.progress = startProgress("Asking TypeScript", this.fileCount, this.settled.length);
    await this.rounds;
    this.isComplete = true;
    await this.runRounds();
    await this.compiler.close();
    this.progress.end();
    this.failures.forEach(notify);
    return this.settled;
  }

  /** Each round takes the files that have come in during the one before. */
  private async runRounds(): Promise<void> {
    const first = this.configPath === undefined ? this.waiting[0]?.questions[0] : undefined;
    this.configPath ??= first?.configPath;
    // A round has a high fixed cost, so the first waits for the files that come in while the project loads.
    await (first && this.compiler.preload(first));
    for (let files = this.takeFiles(); files.length > 0; files = this.takeFiles()) {
      const answers = await this.compiler.answer(files.flatMap(({ questions }) => questions));
      for (const file of files) this.advance(file, answers.splice(0, file.questions.length));
    }
    this.rounds = undefined;
  }

  /** A project is finished before the next is loaded. */
  private takeFiles(): Waiting[] {
    const isLoaded = (file: Waiting): boolean => configOf(file) === this.configPath;
    const [next] = this.waiting;
    if (next && this.isComplete && !this.waiting.some(isLoaded)) this.configPath = configOf(next);
    const files = this.waiting.filter(isLoaded).slice(0, FILES_PER_ROUND);
    this.waiting = this.waiting.filter((file) => !files.includes(file));
    return files;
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
