export interface PlannedWrite {
  /** Absolute. */
  path: string;
  /** Null for a new file. */
  before: Uint8Array | null;
  after: Uint8Array;
}

export interface SetupPlan {
  writes: PlannedWrite[];
  nextSteps: string[];
}

/** Set-up cannot go ahead. The message names the file and the cause. */
export class SetupError extends Error {}
