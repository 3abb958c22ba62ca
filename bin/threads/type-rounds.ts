import { isDeepStrictEqual } from "node:util";
import { displayPath } from "../../project/paths";
import { type Answer, COMPILES, type Question } from "../../project/types/question";
import { notify } from "../output";
import { type Progress, startProgress } from "../progress";
import type { Answered } from "./answer-sheet";
import { CompilerThread } from "./compiler-thread";
import type { Outcome } from "./outcome";
import type { ProcessFile } from "./process-file";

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
  private firstRound: Promise<void> | undefined;
  private configPath: string | undefined;
  private progress: Progress | undefined;

  constructor(private readonly processFile: ProcessFile) {}

  /** The first file is asked about at once, so that its project loads while the others are analysed. */
  add(outcome: Outcome, questions: Question[]): void {
    this.fileCount++;
    this.waiting.push({ outcome, questions, answered: [] });
    this.firstRound ??= this.runRound();
  }

  /** The final outcomes of the files that were added. */
  async finish(): Promise<Outcome[]> {
    if (this.fileCount === 0) return [];
    this.progress = startProgress("Asking TypeScript", this.fileCount, this.settled.length);
    await this.firstRound;
    while (this.waiting.length > 0) await this.runRound();
    await this.compiler.close();
    this.progress.end();
    this.failures.forEach(notify);
    return this.settled;
  }

  private async runRound(): Promise<void> {
    const files = this.takeFiles();
    const answers = await this.compiler.answer(files.flatMap(({ questions }) => questions));
    for (const file of files) this.advance(file, answers.splice(0, file.questions.length));
  }

  /** A project is finished before the next is loaded. */
  private takeFiles(): Waiting[] {
    const next = this.waiting.find((file) => configOf(file) === this.configPath) ?? this.waiting[0];
    this.configPath = next && configOf(next);
    const files = this.waiting.filter((file) => configOf(file) === this.configPath).slice(0, FILES_PER_ROUND);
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
    const outcome = this.processFile(file.outcome.file, answered);
    if (outcome.questions) this.waiting.push({ outcome, questions: outcome.questions, answered });
    else this.settle(outcome);
  }

  private settle(outcome: Outcome): void {
    this.settled.push({ ...outcome, questions: undefined });
    this.progress?.advance();
  }
}
