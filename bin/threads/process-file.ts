import { createDiskProject } from "../../project/disk-project";
import { TypeQuestions, TypesPending } from "../../project/type-questions";
import type { Project } from "../../transforms/plan/project";
import { type Change, type SourceResult } from "../../transforms/plan/result";
import { runCommand } from "../../transforms/registry/run-command";
import { SourceError } from "../../transforms/syntax/source-error";
import { causeOf, FileError } from "../errors";
import { digestOf } from "../files/digest";
import { readSource, type Source } from "../files/read-source";
import { type Edit, failure, type Job, type Outcome } from "./outcome";

export const typeQuestions = new TypeQuestions("in-batches");
let project: Project | undefined;

/** Works out one file's change and writes nothing. Whatever goes wrong is this file's error. */
export async function processFile(file: string, job: Job): Promise<Outcome> {
  try {
    const source = readSource(file);
    const { output, changes, ...result } = transform(file, source, job);
    const edit = output === source.text ? undefined : editOf(source, output, job);
    // The report's snippets are slices of the text, and would keep all of it in memory.
    return { file, edit, ...structuredClone({ ...result, changes: changes.map(withoutStrayBytes) }) };
  } catch (error) {
    if (error instanceof TypesPending) {
      return { ...failure(file, "TypeScript was not asked."), awaitsTypes: true };
    }
    const isExpected = error instanceof SourceError || error instanceof FileError;
    return failure(
      file,
      isExpected ? error.message : `Unexpected error, the file was left as it is: ${causeOf(error)}`,
    );
  }
}

function transform(file: string, { text, guess, refusal }: Source, { command, options }: Job): SourceResult {
  if (refusal) throw new FileError(refusal);
  try {
    return runCommand(
      command,
      { path: file, text },
      options,
      (project ??= createDiskProject(options, typeQuestions)),
    );
  } catch (error) {
    if (!guess || !(error instanceof SourceError)) throw error;
    throw new FileError(`${error.message} (The file is not valid UTF-8, and was read as ${guess}.)`);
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
