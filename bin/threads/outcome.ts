import type { Question } from "../../project/types/question";
import type { ChosenPlace, TransformOptions } from "../../transforms/plan/options";
import type { Change, Finding, Skip } from "../../transforms/plan/result";
import type { Position } from "../../transforms/syntax/source-error";
import type { Changes } from "../git/changed-since";
import type { FormatterChoice, Request } from "../request";

/** What to do with each file. It is sent to the workers, so it holds only data. */
export interface Job {
  command: string;
  flags: Request["flags"];
  /** For the run as a whole. The package of a file may have other defaults. */
  options: TransformOptions;
  places: ChosenPlace[];
  changedLines: Changes["lines"];
  formatter: FormatterChoice;
  /** Whether the files will be written. */
  writes: boolean;
  /** Whether the report shows diffs. */
  keepsRewrites: boolean;
}

/** A change to a file. To bound memory, it holds only the parts that the job asks for. */
export interface Edit {
  /** The new text, until the formatter has had it. */
  text?: string;
  write?: { bytes: Uint8Array; digestBefore: string };
  rewrite?: { before: Uint8Array; after: Uint8Array };
}

/** What became of one file. */
export interface Outcome {
  /** Absolute. */
  file: string;
  error?: string;
  errorPosition?: Position;
  /** Dry runs only: why a real run would refuse the edit. */
  wouldRefuse?: string;
  edit?: Edit;
  changes: Change[];
  skipped: Skip[];
  findings: Finding[];
  /** While it has questions for TypeScript, the outcome is not final. */
  questions?: Question[];
  /** After the edit. False after an error, whatever the file holds. */
  importsLibrary: boolean;
}

export function failure(file: string, error: string): Outcome {
  return { file, error, changes: [], skipped: [], findings: [], importsLibrary: false };
}

/** The outcome when its edit is not made after all. */
export function withoutEdit({ file, skipped, findings }: Outcome, error: string): Outcome {
  return {
    ...failure(file, error),
    skipped,
    findings: findings.map((found) => ({ ...found, fixed: false })),
  };
}
