import type { Question } from "../../project/types/question";
import type { TransformOptions } from "../../transforms/plan/options";
import type { Change, Finding, Skip } from "../../transforms/plan/result";
import type { Position } from "../../transforms/syntax/source-error";
import type { Changes } from "../git/changed-since";
import type { Request } from "../request";

/** The options that `optimize` works out from all files. They hold in every package. */
export type Settled = Partial<Pick<TransformOptions, "places" | "widerGrants">>;

/** What to do with each file. It is sent to the workers, so it holds only data. */
export interface Job {
  command: string;
  flags: Request["flags"];
  /** For the run as a whole. The package of a file may have other defaults. */
  options: TransformOptions;
  settled: Settled;
  changedLines: Changes["lines"];
}

/** What became of one file. */
export interface Outcome {
  /** Absolute. */
  file: string;
  error?: string;
  errorPosition?: Position;
  /** Dry runs only: why a real run would refuse the edit. */
  wouldRefuse?: string;
  /** Undefined if the file stays as it is. */
  edit?: { before: Uint8Array; after: Uint8Array };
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
