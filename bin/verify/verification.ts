// What `--verify` found. The JSON report prints all of it.
import type { Reach } from "./compare-pages";

export interface Site {
  path: string;
  line: number;
  column: number;
  component: string | null;
  key: string | null;
}

/** Only `optimize` measures each change: in the components that it should spare, without those below them. */
export interface Verdict extends Partial<Measured> {
  /** One change of `optimize`, or those sites of one file that share the verdict. */
  sites: Site[];
  status: "verified" | "not-exercised" | "taken-back";
  reason?: "command-fails" | "page-differs" | "saves-no-render";
  message: string;
  /** For "page-differs": when, and whose output. */
  step?: string;
  component?: string;
}

/** The mean of the runs on each side. */
export interface BeforeAndAfter {
  before: number;
  after: number;
}

export interface Measured {
  renders: BeforeAndAfter;
  /** Milliseconds in those re-renders. */
  time: BeforeAndAfter & { isNoise: boolean };
}

/** The reach and what was measured are missing if no change is left. */
export interface Verification extends Partial<Measured> {
  runs: number;
  seconds: number;
  verdicts: Verdict[];
  reach?: Reach;
}
