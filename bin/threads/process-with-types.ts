import { causeOf } from "../errors";
import { startProgress } from "../progress";
import { failure, type Job, type Outcome } from "./outcome";
import { processFile, typeQuestions } from "./process-file";

/** Bounds the texts and the checker's caches that are in memory at once. */
const FILES_PER_BATCH = 200;

/** Finishes the files that have questions for TypeScript: on this thread, so that the project is loaded only once. */
export async function processWithTypes(files: string[], job: Job): Promise<Outcome[]> {
  const progress = startProgress("Asking TypeScript", files.length);
  const outcomes: Outcome[] = [];
  for (let start = 0; start < files.length; start += FILES_PER_BATCH) {
    typeQuestions.forget();
    for (let open = files.slice(start, start + FILES_PER_BATCH); open.length > 0;) {
      const round: Outcome[] = [];
      for (const file of open) round.push(await processFile(file, job));
      const cause = tryToAnswer();
      open = round.filter(({ awaitsTypes }) => awaitsTypes && !cause).map(({ file }) => file);
      for (const outcome of round.filter(({ file }) => !open.includes(file))) {
        outcomes.push(
          outcome.awaitsTypes ? failure(outcome.file, `The project's TypeScript failed: ${cause}`) : outcome,
        );
        progress.advance();
      }
    }
  }
  progress.end();
  return outcomes;
}

function tryToAnswer(): string | undefined {
  try {
    typeQuestions.answerAll();
    return undefined;
  } catch (error) {
    return causeOf(error);
  }
}
