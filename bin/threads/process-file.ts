import { createDiskProject, type DiskProject } from "../../project/disk-project";
import type { Project } from "../../transforms/plan/project";
import { type Change, type SourceResult } from "../../transforms/plan/result";
import { runCommand } from "../../transforms/registry/run-command";
import { SourceError } from "../../transforms/syntax/source-error";
import { causeOf, FileError } from "../errors";
import { digestOf } from "../files/digest";
import { readSource, type Source } from "../files/read-source";
import { type Answered, AnswerSheet, AnswersPending } from "./answer-sheet";
import { type Edit, failure, type Job, type Outcome } from "./outcome";

/** One for each thread, whose files share what is known about the project. */
export class FileProcessor {
  readonly project: DiskProject;
  private sheet = new AnswerSheet();

  constructor(readonly job: Job) {
    this.project = createDiskProject(job.options, (questions) => this.sheet.ask(questions));
  }

  /** Works out one file's change and writes nothing. Whatever goes wrong is this file's error. */
  process(file: string, answered?: Answered[]): Outcome {
    this.sheet = new AnswerSheet(answered);
    const outcome = outcomeOf(file, this.job, this.project);
    return this.sheet.open.length > 0 ? { ...outcome, questions: this.sheet.open } : outcome;
  }
}

function outcomeOf(file: string, job: Job, project: Project): Outcome {
  try {
    const source = readSource(file);
    const { output, changes, ...result } = transform(file, source, job, project);
    const edit = output === source.text ? undefined : editOf(source, output, job);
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

function transform(
  file: string,
  { text, guess, refusal }: Source,
  { command, options }: Job,
  project: Project,
): SourceResult {
  if (refusal) throw new FileError(refusal);
  try {
    return runCommand(command, { path: file, text }, options, project);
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

function editOf(
  { bytes: before, encode }: Source,
  text: string,
  { formatter, writes, keepsRewrites }: Job,
): Edit {
  // A small Buffer is a view of a shared pool, all of which would be kept and sent between threads.
  const after = new Uint8Array(encode(text));
  return {
    text: formatter && text,
    write: writes ? { bytes: after, digestBefore: digestOf(before) } : undefined,
    rewrite: keepsRewrites ? { before: new Uint8Array(before), after } : undefined,
  };
}
