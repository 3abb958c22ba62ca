import type { Blocker, Trusted } from "./blockers";
import type { Forecast } from "./forecast";
import type { SkipReason } from "./reasons";
import type { UncheckedCause } from "./unchecked";

/** A place in the original file; lines and columns count from 1. */
export interface Place {
  transform: string;
  line: number;
  column: number;
  /** Null outside any component or hook. */
  component: string | null;
  /** `to-inline` only: what more flags would make of this hook. */
  forecast?: Forecast;
}

/** What a wrap buys. */
export interface Payoff {
  payoff: "skips-renders" | "blocked" | "child-not-memoized" | "unknown";
  /** The props that still make the memoized child render. */
  blockedBy?: string[];
}

export interface Change extends Place, Partial<Payoff> {
  /** Null for a change that concerns no single key, such as an added import. */
  key: string | null;
  before: string;
  after: string;
  /** What a reviewer should know, such as that the value lost its memoization. */
  note?: string;
  /** The recorded renders that it should save. */
  renders?: number;
  /** The recorded time that it should save, in milliseconds. */
  time?: number;
  /** The comments that its proof relied on. */
  trusted?: Trusted[];
  /** `optimize` only: the change of the run that this edit is part of. */
  changeId?: string;
  /** Set when `--unwrap` replaced the call with its plain value. */
  unwrapped?: true;
  /** Set when `--prune` replaced the call with its plain value. */
  pruned?: true;
  /** Set, without `--prune`, where that flag would replace the call with its plain value. */
  prunable?: true;
  /** Set when its types are in doubt and no compiler answered. */
  unchecked?: UncheckedCause;
}

export interface Skip extends Place {
  reason: SkipReason;
  message: string;
  remedy: string;
  /** The recorded renders that stay because of it. */
  renders?: number;
  /** The recorded time that stays because of it, in milliseconds. */
  time?: number;
  /** What stands in the way of the proof, nearest first. */
  blockers?: Blocker[];
  /** Set, without `--prune`, where that flag would replace the call with its plain value. */
  prunable?: true;
  /** Set when its types are in doubt and no compiler answered. */
  unchecked?: UncheckedCause;
}

export interface Finding extends Place {
  key: string | null;
  /** The name of the rule, from transforms/check/rules. */
  reason: string;
  message: string;
  remedy: string;
  /** Whether `--fix` has one safe repair for it. */
  fixable: boolean;
  /** Whether this run's output holds that repair. */
  fixed: boolean;
}

export interface SourceResult {
  output: string;
  changes: Change[];
  skipped: Skip[];
  findings: Finding[];
  /** Whether `output` imports the library (or the `--import-source` module). */
  importsLibrary: boolean;
}
