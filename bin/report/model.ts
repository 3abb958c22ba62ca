import type { Change, Finding, Skip } from "../../transforms/plan/result";
import type { Position } from "../../transforms/syntax/source-error";
import type { Verification } from "../verify/verification";

/** A file's exact bytes around the run. */
export interface Rewrite {
  /** Null for a file that the run creates. */
  before: Uint8Array | null;
  /** Null for a file that the run deletes. */
  after: Uint8Array | null;
}

export interface FileReport {
  /** Relative to the working directory, with `/`. */
  path: string;
  status: "changed" | "unchanged" | "error";
  error?: string;
  /** Where a parse error is. */
  errorPosition?: Position;
  /** Dry runs only: why a real run would refuse to write the changes. */
  wouldRefuse?: string;
  changes: Change[];
  skipped: Skip[];
  findings: Finding[];
  rewrite?: Rewrite;
}

/** A file that the runtime set-up writes or deletes. */
export interface SetupFile {
  path: string;
  action: "create" | "update" | "delete";
  rewrite: Rewrite;
}

/** The JSON report prints all of it. */
export interface Summary {
  /** Source files looked at. */
  files: number;
  changed: number;
  changes: number;
  skipped: number;
  errors: number;
  findings: number;
  /** `from-inline` only: how many of the files still import the library afterwards. */
  stillImporting?: number;
  /** `optimize --profile` only: all re-renders of the profile. */
  recordedRenders?: number;
  /** `optimize --profile` only: the milliseconds that those took. */
  recordedTime?: number;
}

/** Everything a run has to say. Each format is a pure function of it. */
export interface Report {
  command: string;
  dry: boolean;
  /** Files with nothing to report are only counted. */
  files: FileReport[];
  setup: SetupFile[];
  /** It is `setup --remove`. */
  removes?: boolean;
  summary: Summary;
  /** With `--verify` only. */
  verification?: Verification;
  /** Sentences on what to do now, such as the install command. */
  nextSteps: string[];
  /** The working directory seen from the git root: "" or "packages/app/". Patches and annotations need it. */
  pathFromGitRoot: string;
}

export const FORMATS = ["text", "json", "diff", "markdown", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface FormatOptions {
  verbose: boolean;
  color: boolean;
  /** Pass `process.stdout.isTTY`: a patch is then made safe to show, instead of exact. */
  terminal: boolean;
}
