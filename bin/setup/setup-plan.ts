import { CommandError } from "../errors";

export interface PlannedWrite {
  /** Absolute. */
  path: string;
  /** Null for a new file. */
  before: Buffer | null;
  /** Null for a file that is deleted. */
  after: Buffer | null;
  /** False for the user's package.json, which is formatted only on request. */
  isRuntime: boolean;
}

export interface SetupPlan {
  writes: PlannedWrite[];
  nextSteps: string[];
}

export function joinPlans(plans: SetupPlan[]): SetupPlan {
  return { writes: plans.flatMap((plan) => plan.writes), nextSteps: plans.flatMap((plan) => plan.nextSteps) };
}

/** Set-up cannot go ahead. The message names the file and the cause. */
export class SetupError extends CommandError {}
