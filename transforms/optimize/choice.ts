import type { Cost, Profile, Row, Tally } from "../../record/format";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { groupBy, sumOf, unique } from "../syntax/collections";
import { contains } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import type { Candidate, Edit } from "./rewrite";
import { add, avoidedWith, chancesIf, entriesOfRow, newPropsOf, NO_WASTE } from "./waste";

/** A change of several edits has to beat a single one by this much. */
export const SIMPLICITY = 1.1;
/** Anything above rounding. */
const VETO = 1e-6;

/** What is to be saved, and how much of it is worth a change. */
export interface Aim {
  unit: keyof Cost;
  least: number;
}

type Effect = Pick<Candidate, "skips" | "spares">;

export const isSameEdit = (a: Edit, b: Edit): boolean =>
  a.rewrite === b.rewrite && a.code.node === b.code.node;

/** Whether code that one would remember holds a place of the other. */
export const holds = (outer: Candidate, inner: Candidate): boolean =>
  inner.edits.some(
    (edit) =>
      !outer.edits.some((own) => isSameEdit(own, edit)) &&
      outer.edits.some(({ encloses = [] }) =>
        encloses.some((code) => contains(code, edit.code) && fileOf(code).path === fileOf(edit.code).path),
      ),
  );

export const together = (effects: Effect[]): Effect => ({
  skips: effects.flatMap(({ skips }) => skips),
  spares: effects.flatMap(({ spares = [] }) => spares),
});

/** The candidates taken so far, and what another would add. */
export class Choice {
  private readonly taken: Candidate[] = [];
  private saved = NO_WASTE;

  constructor(
    private readonly profile: Profile,
    private readonly aim: Aim,
  ) {}

  copy(): Choice {
    const copy = new Choice(this.profile, this.aim);
    for (const candidate of this.taken) copy.take(candidate);
    return copy;
  }

  take(candidate: Candidate): void {
    this.saved = add(this.saved, this.gainOf(candidate));
    this.taken.push(candidate);
  }

  /** Takes the one that adds most, again and again. One may add something only once another is taken. */
  takeBest(candidates: Candidate[], limit: number): (Candidate & { gain: Cost })[] {
    const { unit, least } = this.aim;
    const best: (Candidate & { gain: Cost })[] = [];
    for (let room = limit; room > 0;) {
      const [first] = candidates
        .filter((candidate) => (candidate.places ?? 1) <= room && this.fits(candidate))
        .map((candidate) => ({ candidate, gain: this.gainOf(candidate) }))
        .filter(
          ({ candidate, gain }) => gain[unit] >= least && (candidate.refusal || gain.unexplained <= VETO),
        )
        .map((one) => ({ ...one, score: one.gain[unit] / effortOf(one.candidate) }))
        .sort((a, b) => b.score - a.score);
      if (!first) break;
      this.take(first.candidate);
      best.push({ ...first.candidate, gain: first.gain });
      room -= first.candidate.places ?? 1;
    }
    return best;
  }

  worthOf = (effect: Effect): number => this.gainOf(effect)[this.aim.unit];

  gainOf(effect: Effect): Tally {
    const { skips, spares = [] } = together([...this.taken, effect]);
    const byRow = groupBy(skips, ({ row }) => row);
    const chances = chancesIf(this.profile, ({ row, newProps }) => {
      const fitting = byRow
        .get(row)
        ?.filter(({ stable }) => !stable || newProps.every((one) => stable.includes(one)));
      if (!fitting) return 0;
      // Two ways to skip one element add nothing.
      const ofElements = [...groupBy(fitting, ({ element }) => element).values()];
      const total = sumOf(ofElements, (ways) => Math.max(...ways.map(({ share, chance }) => share * chance)));
      return Math.min(1, total);
    });
    const saved = avoidedWith(chances, this.profile);
    for (const [row, own] of groupBy(spares, (spared) => spared.row)) {
      const total = sumOf(own, ({ share }) => share);
      saved.time += this.timeLeftIn(row, chances) * Math.min(1, total);
    }
    return add(saved, this.saved, -1);
  }

  /** Why a proven change is of no use. Undefined if it merely was not among the best. */
  obstacleTo(candidate: Candidate): Refusal | undefined {
    const { skips } = candidate;
    if (this.gainOf(candidate).unexplained > VETO) {
      return refuse("child-may-freeze", "In the recording, output below it changed although no input did.");
    }
    const newProps = skips.flatMap(({ row, stable = [] }) =>
      newPropsOf(row, this.profile).filter((name) => !stable.includes(name)),
    );
    if (newProps.length > 0) {
      return refuse(
        "unstable-dependency",
        `It gets a new ${unique(newProps).map(quote).join(", ")} on each render.`,
      );
    }
    return skips.some(({ chance }) => chance < 1)
      ? refuse("unstable-dependency", "Its deps would hold values that change between renders.")
      : undefined;
  }

  /** A render that is skipped altogether has no work left to spare. */
  private timeLeftIn(row: number, chances: Float64Array): number {
    const { time, renders, wasted } = this.profile.rows[row] as Row;
    const skipped = Math.max(0, ...entriesOfRow(row, this.profile).map((index) => chances[index] as number));
    return time * (1 - (skipped * wasted) / Math.max(1, renders));
  }

  /** A call of an earlier run has had its say in `withoutWeakOuter`. */
  private fits(candidate: Candidate): boolean {
    const clashes = (one: Candidate): boolean =>
      one.edits === candidate.edits || (!one.isMade && holds(one, candidate)) || holds(candidate, one);
    return candidate.refusal !== undefined || !this.taken.some(clashes);
  }
}

/** Of two places that are blocked, the one with fewer blockers is the better advice. */
const effortOf = ({ edits, refusal }: Candidate): number =>
  refusal ? Math.max(1, refusal.blockers.length) : edits.length > 1 ? SIMPLICITY : 1;
