// `--verify`: runs the user's command before and after, and writes only the changes that hold.
import { remembering } from "../../transforms/syntax/collections";
import { printToStderr } from "../output";
import type { Selection } from "../pipeline/draft";
import type { Chosen } from "../pipeline/whole-changes";
import { type Written, writesOf } from "../pipeline/write-draft";
import { readProfile } from "../profile/read-profile";
import { locate } from "../profile/run-profile";
import { count, placeOf } from "../report/wording";
import type { Request } from "../request";
import { exercisedBy } from "./exercised";
import { findCulprit } from "./find-culprit";
import { requireUntouched, type Trial } from "./journal";
import { Judge } from "./judge";
import { rendersOf, timeOf } from "./measure";
import { type Passed, Runs } from "./runs";
import { type Proposal, propose, trialOf, type Unit } from "./units";
import { faulty, idle, notExercised, verified } from "./verdicts";
import type { Verdict, Verification } from "./verification";

export interface Verified {
  verification: Verification;
}

export async function rewriteVerified(
  command: string,
  request: Request,
  selection: Selection,
): Promise<Written & Partial<Chosen> & Verified> {
  // A wrong path should not cost a run.
  if (request.options.profile !== undefined) readProfile(request.options.profile);
  const startedAt = Date.now();
  const sieve = await Runs.with(command, request.verbose, async (runs) => {
    const first = await runs.runUntouched("to check the command and record it");
    const sieve = new Sieve(await propose(request, selection, first.folder), runs, request);
    await sieve.sift();
    return sieve;
  });
  const { runs, proposal, kept } = sieve;
  const findings = sieve.findings();
  sieve.requireUntouched();
  const written = await proposal.write(kept);

  const made = new Set(
    written.outcomes.flatMap(({ file, changes }) => changes.map(({ changeId }) => changeId ?? file)),
  );
  // The figures are those of all that was kept, so they do not hold if the disk refused a part.
  const isWhole = kept.every(({ id }) => made.has(id));
  const verdicts = [
    ...sieve.takenBack,
    ...kept.filter(({ id }) => made.has(id)).flatMap(findings.verdictsOn),
  ];
  const seconds = Math.round((Date.now() - startedAt) / 1000);
  return {
    ...written,
    verification: { runs: runs.count, seconds, ...(isWhole && findings.figures), verdicts },
  };
}

interface Findings {
  figures?: Pick<Verification, "reach" | "renders" | "time">;
  verdictsOn(unit: Unit): Verdict[];
}

class Sieve {
  kept: Unit[];
  readonly takenBack: Verdict[] = [];
  /** The runs with just the units that are kept. */
  private after: Passed[] = [];
  private readonly judge: Judge;

  constructor(
    readonly proposal: Proposal,
    readonly runs: Runs,
    private readonly request: Request,
  ) {
    this.kept = proposal.units;
    this.judge = new Judge(runs);
  }

  /** Takes units back until those that are left hold together. */
  async sift(): Promise<void> {
    while (this.kept.length > 0) {
      const trial = await this.trialOf(this.kept);
      const fault = await this.judge.examine(trial, this.describe(this.kept));
      if (fault) {
        const probe: Parameters<typeof findCulprit>[2] = async (units) =>
          this.judge.probe(await this.trialOf(units), this.describe(units));
        const culprit = await findCulprit(this.kept, fault, probe);
        if ("output" in culprit.fault) culprit.fault.output.forEach(printToStderr);
        this.takeBack(culprit.unit, faulty(culprit.unit, culprit.fault));
        continue;
      }
      this.after = this.runs.historyOf(trial).passed;
      if (!this.takeBackIdle()) return;
    }
  }

  /** To be asked while the files are untouched, since it reads them. */
  findings(): Findings {
    if (this.kept.length === 0) return { verdictsOn: () => [] };
    const [before, after] = [this.runs.untouched, this.after];
    const { reach } = this.judge.compare(after);
    const hasPages = reach.comparedValues > 0;
    const { files, processor } = this.proposal.draft;
    const { profile } = before[0] as Passed;
    const isExercised = exercisedBy(locate(profile, files, processor.project), processor.project);
    const verdicts = new Map(
      this.kept.map((unit) => {
        const renders = unit.rows && rendersOf(before, after, unit.rows);
        const isReached = remembering(
          (site: Unit["sites"][number]) => hasPages && (renders ? renders.before > 0 : isExercised(site)),
        );
        const [reached, others] = [
          unit.sites.filter(isReached),
          unit.sites.filter((site) => !isReached(site)),
        ];
        return [
          unit,
          [verified(reached, renders), notExercised(others, hasPages)].filter(
            ({ sites }) => sites.length > 0,
          ),
        ];
      }),
    );
    return {
      figures: { reach, renders: rendersOf(before, after), time: timeOf(before, after) },
      verdictsOn: (unit) => verdicts.get(unit) ?? [],
    };
  }

  requireUntouched(): void {
    requireUntouched(writesOf({ setup: [], outcomes: this.proposal.draft.outcomes }));
  }

  /** Gives whether there were units that save no render. One that no step reaches cannot show that, and stays. */
  private takeBackIdle(): boolean {
    const before = this.kept.length;
    for (const unit of this.kept) {
      const renders = unit.rows && rendersOf(this.runs.untouched, this.after, unit.rows);
      if (renders && renders.before > 0 && renders.after >= renders.before) {
        this.takeBack(unit, idle(unit, renders));
      }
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
    this.requireUntouched();
    return trialOf(await this.proposal.draftOf(units), this.request);
  }

  private describe({ length }: Unit[]): string {
    const { units, noun } = this.proposal;
    const all = count(units.length, noun === "file" ? "changed file" : noun);
    return length === units.length ? `with ${all}` : `with ${length} of ${all}`;
  }
}
