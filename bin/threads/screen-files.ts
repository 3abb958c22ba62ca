import { mayHaveWork } from "../../transforms/registry/run-command";
import { causeOf } from "../errors";
import { looksMinified } from "../files/minified";
import { readSource } from "../files/read-source";
import { failure, type Outcome } from "./outcome";
import type { FileProcessor } from "./process-file";

export interface Candidate {
  file: string;
  size: number;
}

export interface Screening {
  candidates: Candidate[];
  failures: Outcome[];
  /** Those that would have been candidates. */
  minified: string[];
}

/** Finds the files worth parsing. No text is kept: reading twice is cheap. */
export function screenFiles(files: string[], { job, project }: FileProcessor): Screening {
  const screening: Screening = { candidates: [], failures: [], minified: [] };
  for (const file of files) {
    try {
      const { text, refusal } = readSource(file);
      if (!mayHaveWork(job.command, { path: file, text }, job.options, project)) continue;
      if (looksMinified(file, text)) screening.minified.push(file);
      else if (refusal) screening.failures.push(failure(file, refusal));
      else screening.candidates.push({ file, size: text.length });
    } catch (error) {
      screening.failures.push(failure(file, causeOf(error)));
    }
  }
  return screening;
}
