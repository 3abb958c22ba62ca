// Whether a set of changes does harm. The command runs as often as it takes to tell that from chance.
import { comparePages, type Difference } from "./compare-pages";
import type { Trial } from "./journal";
import type { Failed, Passed, Runs } from "./runs";

export type Fault = Failed | { difference: Difference };

/** Of each side: enough to leave out what varies, and to see a failure repeat. */
const LEAST_RUNS = 2;
/** A value that is one of two at random looks like a difference in 1 of 8 cases after two runs, 1 of 32 after three. */
const RUNS_TO_CONFIRM = 3;
/** Where made-up data fills a page, many values get that chance. The odds that any of them gets through. */
const RISK_OF_FALSE_ALARM = 1 / 200;

export class Judge {
  /** The ids of the differences that were seen often enough. */
  private readonly confirmed = new Set<string>();

  constructor(private readonly runs: Runs) {}

  /** Looks for any fault. `what` tells the user which changes these are. */
  async examine(trial: Trial, what: string): Promise<Fault | undefined> {
    const { passed, failed } = this.runs.historyOf(trial);
    let why = "";
    for (;;) {
      if (failed.length >= LEAST_RUNS) return failed[0];
      const differences = this.differencesIn(passed);
      if (passed.length >= LEAST_RUNS) {
        if (differences.length === 0) return undefined;
        const difference = this.confirm(passed);
        if (difference) return { difference };
      }
      const hasRun = passed.length + failed.length > 0;
      if (differences.length > 0 && this.runs.untouched.length >= LEAST_RUNS) {
        why = ", to see if a difference repeats";
      } else if (failed.length > 0) why = ", to see if the failure repeats";
      else if (hasRun) why = ", to confirm";
      // The sides take turns. So a clock that has moved on shows in an untouched run too.
      if (hasRun && (this.runs.untouched.length < LEAST_RUNS || differences.length > 0)) {
        await this.runs.runUntouched("to see what differs by itself");
      }
      if (passed.length < LEAST_RUNS || this.differencesIn(passed).length > 0) {
        await this.runs.runChanged(trial, what + why);
      }
    }
  }

  /** Looks only for a failure, or a difference that is known. One run can show that there is none. */
  async probe(trial: Trial, what: string): Promise<Fault | undefined> {
    const { passed, failed } = this.runs.historyOf(trial);
    for (;;) {
      if (failed.length >= LEAST_RUNS) return failed[0];
      const difference = this.differencesIn(passed).find(({ id }) => this.confirmed.has(id));
      if (passed.length > 0 && !difference) return undefined;
      if (passed.length >= LEAST_RUNS && difference) return { difference };
      const why =
        passed.length + failed.length > 0 ? "to see if the fault repeats" : "to find the one at fault";
      await this.runs.runChanged(trial, `${what}, ${why}`);
    }
  }

  private differencesIn(changed: Passed[]): Difference[] {
    return changed.length > 0 ? comparePages(this.runs.untouched, changed).differences : [];
  }

  /** The earliest difference that has been seen too often to be chance. */
  private confirm(changed: Passed[]): Difference | undefined {
    const { differences, noise } = comparePages(this.runs.untouched, changed);
    const runs = Math.min(changed.length, this.runs.untouched.length);
    const oddsForOneValue = 2 / 4 ** runs;
    for (const { id, isRestless } of differences) {
      const isSure = isRestless ? noise * oddsForOneValue <= RISK_OF_FALSE_ALARM : runs >= RUNS_TO_CONFIRM;
      if (isSure) this.confirmed.add(id);
    }
    return differences.find(({ id }) => this.confirmed.has(id));
  }
}
