// What `--verify` found. The JSON report prints all of it.
import type { Reach } from "./compare-pages";

export interface Site {
  path: string;
  line: number;
  column: number;
  component: string | null;
  key: string | null;
}

export interface Verdict {
  /** One change of `optimize`, or those sites of one file that share the verdict. */
  sites: Site[];
  status: "verified" | "not-exercised" | "taken-back";
  reason?: "command-fails" | "page-differs" | "saves-no-render";
  message: string;
  /** For "page-differs": when, and whose output. */
  step?: string;
  component?: string;
  /** `optimize` only: of the components that it skips, without those below them. */
  renders?: BeforeAndAfter;
}

/** The mean of the runs on each side. */
export interface BeforeAndAfter {
  before: number;
  after: number;
}

export interface Verification {
  runs: number;
  seconds: number;
  verdicts: Verdict[];
  /** These three are missing if no change is left. */
  reach?: Reach;
  renders?: BeforeAndAfter;
  /** Milliseconds in re-renders. */
  time?: BeforeAndAfter & { isNoise: boolean };
}
