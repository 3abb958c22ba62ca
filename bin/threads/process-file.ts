import path from "node:path";
import { withDefaults } from "../../project/defaults";
import { createDiskProject, type DiskProject } from "../../project/disk-project";
import { type Answer, COMPILES, type Question } from "../../project/types/question";
import { readOptions, type TransformOptions } from "../../transforms/plan/options";
import type { Change, SourceResult } from "../../transforms/plan/result";
import { runCommand } from "../../transforms/registry/run-command";
import { remembering } from "../../transforms/syntax/collections";
import { SourceError } from "../../transforms/syntax/source-error";
import { causeOf, FileError } from "../errors";
import { readSource, type Source } from "../files/read-source";
import { rangesOf } from "../git/changed-since";
import { failure, type Job, type Outcome } from "./outcome";

export interface Answered {
  question: Question;
  answer: Answer;
}

/** The work of all threads. Each takes its next file itself, so none waits for the busy main thread. */
export interface Queue {
  job: Job;
  files: string[];
  /** One number in shared memory: the index of the next file. */
  cursor: Int32Array;
}

/** The flags, with the defaults of the package around a folder. */
export const optionsIn = (directory: string, flags: Job["flags"]): TransformOptions =>
  readOptions(withDefaults(flags, Object.keys(flags), directory));

/** One for each thread, whose files share what is known about the project. */
export class FileProcessor {
  readonly project: DiskProject;
  private sheet = new AnswerSheet();
  private readonly optionsIn = remembering((directory: string) => ({
    ...optionsIn(directory, this.job.flags),
    ...this.job.settled,
    noSetup: this.job.options.noSetup,
  }));

  constructor(readonly job: Job) {
    this.project = createDiskProject({ ...job.options, ...job.settled }, (questions) =>
      this.sheet.ask(questions),
    );
  }

  optionsFor(file: string): TransformOptions {
    return this.optionsIn(path.dirname(file));
  }

  /** Works out one file's change and writes nothing. Whatever goes wrong is this file's error. */
  process(file: string, answered?: Answered[]): Outcome {
    this.sheet = new AnswerSheet(answered);
    const outcome = outcomeOf(file, this);
    return this.sheet.open.length > 0 ? { ...outcome, questions: this.sheet.open } : outcome;
  }
}

function outcomeOf(file: string, processor: FileProcessor): Outcome {
  try {
    const source = readSource(file);
    const { output, changes, ...result } = transform(file, source, processor);
    // A small Buffer is a view of a shared pool, all of which would be kept and sent between threads.
    const edit =
      output === source.text
        ? undefined
        : { before: new Uint8Array(source.bytes), after: new Uint8Array(source.encode(output)) };
    // The report's snippets are slices of the text, and would keep all of it in memory.
    return { file, edit, ...structuredClone({ ...result, changes: changes.map(withoutStrayBytes) }) };
  } catch (error) {
    return failureFrom(file, error);
  }
}

function failureFrom(file: string, error: unknown): Outcome {
  if (error instanceof AnswersPending) return failure(file, "TypeScript was not asked.");
  if (error instanceof SourceError) return { ...failure(file, error.message), errorPosition: error.position };
  if (error instanceof FileError) return failure(file, error.message);
  return failure(file, `Unexpected error, the file was left as it is: ${causeOf(error)}`);
}

function transform(file: string, { text, guess, refusal }: Source, processor: FileProcessor): SourceResult {
  if (refusal) throw new FileError(refusal);
  const { job, project } = processor;
  const lines = job.changedLines.get(file);
  const input = { path: file, text, changedRanges: lines && rangesOf(lines, text) };
  try {
    return runCommand(job.command, input, processor.optionsFor(file), project);
  } catch (error) {
    if (!guess || !(error instanceof SourceError)) throw error;
    const message = `${error.message} (The file is not valid UTF-8, and was read as ${guess}.)`;
    throw new SourceError(message, error.position);
  }
}

/** Stray bytes travel as lone surrogates, which strict JSON readers reject. */
function withoutStrayBytes(change: Change): Change {
  const mark = (snippet: string): string => snippet.replace(/\p{Cs}/gu, "\uFFFD");
  return { ...change, before: mark(change.before), after: mark(change.after) };
}

/** Thrown when a file cannot be worked out further until its open questions are answered. */
class AnswersPending extends Error {}

/** Stands in for the compiler while one file is worked out, so that many files' questions can be asked at once. */
class AnswerSheet {
  readonly open: Question[] = [];

  constructor(private readonly answered: Answered[] = []) {}

  /** Most rewrites compile, so the first pass assumes it. If that holds, the file needs no second pass. */
  ask(questions: Question[]): Answer[] {
    const known = questions.map((question) => this.answerTo(question));
    this.open.push(...questions.filter((_, index) => !known[index]));
    if (this.open.length > 0 && this.answered.length > 0) throw new AnswersPending();
    return known.map((answer) => answer ?? COMPILES);
  }

  private answerTo({ before, after }: Question): Answer | undefined {
    return this.answered.find(({ question }) => question.after === after && question.before === before)
      ?.answer;
  }
}

export function createQueue(job: Job, files: string[]): Queue {
  return { job, files, cursor: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** Yields the files that no other thread has taken. */
export function* takeFiles({ files, cursor }: Queue): Generator<string> {
  for (let file; (file = files[Atomics.add(cursor, 0, 1)]) !== undefined;) yield file;
}
