import { printToStderr } from "../output";
import { count, placeOf } from "../report/wording";
import type { Request } from "../request";
import { findCulprit } from "./find-culprit";
import type { Trial } from "./journal";
import { type Fault, Judge } from "./judge";
import { measure, savesRenders, savesTime } from "./measure";
import type { Passed, Runs } from "./runs";
import { type Proposal, requireUnedited, trialOf, type Unit } from "./units";
import { faulty, idle } from "./verdicts";
import type { Verdict } from "./verification";

/** Takes units back until those that are left hold together. */
export class Sieve {
  kept: Unit[];
  readonly takenBack: Verdict[] = [];
  /** The runs with just the units that are kept. */
  after: Passed[] = [];
  private readonly judge: Judge;

  constructor(
    readonly proposal: Proposal,
    readonly runs: Runs,
    private readonly request: Request,
  ) {
    this.kept = proposal.units;
    this.judge = new Judge(runs);
  }

  async sift(): Promise<void> {
    while (this.kept.length > 0) {
      const trial = await this.trialOf(this.kept);
      const fault = await this.judge.examine(trial, this.describe(this.kept));
      if (fault) {
        await this.takeBackCulprit(fault);
        continue;
      }
      this.after = this.runs.historyOf(trial).passed;
      if (!this.takeBackIdle()) return;
    }
  }

  private async takeBackCulprit(faultOfAll: Fault): Promise<void> {
    const { unit, fault } = await findCulprit(this.kept, faultOfAll, async (units) =>
      this.judge.probe(await this.trialOf(units), this.describe(units)),
    );
    if ("output" in fault) fault.output.forEach(printToStderr);
    this.takeBack(unit, faulty(unit, fault, this.proposal.draft));
  }

  /** Gives whether there were units that save nothing. One that no step reaches cannot show that, and stays. */
  private takeBackIdle(): boolean {
    const before = this.kept.length;
    for (const unit of this.kept) {
      const measured = unit.rows && measure(this.runs.untouched, this.after, unit.rows);
      if (!measured || measured.renders.before === 0) continue;
      // A lazy call on a slow local spares its component no render, only work.
      if (!savesRenders(measured) && !savesTime(measured)) this.takeBack(unit, idle(unit, measured));
    }
    return this.kept.length < before;
  }

  private takeBack(unit: Unit, verdict: Verdict): void {
    const [site] = verdict.sites;
    const name = site && (this.proposal.noun === "file" ? site.path : placeOf(site.path, site));
    printToStderr(`Taking back ${name ?? unit.id}. ${verdict.message}`);
    this.takenBack.push(verdict);
    this.kept = this.kept.filter((other) => other !== unit);
  }

  private async trialOf(units: Unit[]): Promise<Trial> {
    requireUnedited(this.proposal);
    return trialOf(await this.proposal.draftOf(units), this.request);
  }

  private describe(some: Unit[]): string {
    const { units, noun } = this.proposal;
    // As the report does, it counts each site of a change.
    const sizeOf = (list: Unit[]): number =>
      (noun === "file" ? list : list.flatMap(({ sites }) => sites)).length;
    const all = count(sizeOf(units), noun === "file" ? "changed file" : noun);
    return some.length === units.length ? `with ${all}` : `with ${sizeOf(some)} of ${all}`;
  }
}
