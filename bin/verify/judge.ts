// Whether a set of changes does harm. The command runs as often as it takes to tell that from chance.
import { comparePages, type Difference } from "./compare-pages";
import type { Trial } from "./journal";
import type { Failed, History, Passed, Runs } from "./runs";

export type Fault = Failed | { difference: Difference };

/** Of each side: enough to leave out what varies, and to see a failure repeat. */
const LEAST_RUNS = 2;
/** The accepted odds of taking chance for a difference. For one value, that calls for five runs of each side. */
const RISK_OF_FALSE_ALARM = 1 / 200;

export class Judge {
  /** The ids of the differences that were seen often enough. */
  private readonly confirmed = new Set<string>();

  constructor(private readonly runs: Runs) {}

  /** Looks for any fault. `what` tells the user which changes these are. */
  async examine(trial: Trial, what: string): Promise<Fault | undefined> {
    const history = this.runs.historyOf(trial);
    const { passed, failed } = history;
    for (let turn = 0; ; turn++) {
      const differs = this.differencesIn(passed).length > 0;
      const needsUntouched = this.runs.untouched.length < LEAST_RUNS;
      const needsChanged = passed.length < LEAST_RUNS && failed.length < LEAST_RUNS;
      if (!needsUntouched && !needsChanged) {
        if (failed.length >= LEAST_RUNS) return failed[0];
        if (!differs) return undefined;
        const difference = this.confirm(passed);
        if (difference) return { difference };
      }
      // Each side runs twice in a row. So neither a clock nor what flips with each run goes with one side alone.
      if (turn % 4 < 2) {
        if (needsChanged || differs) await this.runs.runChanged(trial, what + reasonToRunAgain(history));
      } else if (needsUntouched || differs) {
        await this.runs.runUntouched("to see what differs by itself");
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
    // The odds that a coin shows one face in all untouched runs, and the other in all changed runs.
    const oddsForOneValue = 2 / 4 ** runs;
    for (const { id, isRestless } of differences) {
      // Where made-up data fills a page, many values get that chance.
      const chances = isRestless ? noise : 1;
      if (chances * oddsForOneValue <= RISK_OF_FALSE_ALARM) this.confirmed.add(id);
    }
    return differences.find(({ id }) => this.confirmed.has(id));
  }
}

function reasonToRunAgain({ passed, failed }: History): string {
  if (passed.length >= LEAST_RUNS) return ", to see if a difference repeats";
  if (failed.length > 0) return ", to see if the failure repeats";
  return passed.length > 0 ? ", to confirm" : "";
}
