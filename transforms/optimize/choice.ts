import type { Profile, Tally } from "../../record/format";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { groupBy, unique } from "../syntax/collections";
import { contains } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import type { Candidate, Skipped } from "./candidates";
import { add, avoidedIf, newPropsOf, NO_WASTE } from "./waste";

/** A change of several edits has to beat a single one by this much. */
export const SIMPLICITY = 1.1;
/** Anything above rounding. */
const VETO = 1e-6;

/** Whether an element that one would put into a call holds a place of the other. */
export const holds = (outer: Candidate, inner: Candidate): boolean =>
  outer.edits.some(
    ({ form, code }) =>
      form === "element" &&
      inner.edits.some(
        (edit) =>
          edit.form !== "memo" && fileOf(edit.code).path === fileOf(code).path && contains(code, edit.code),
      ),
  );

/** The candidates taken so far, and what another would add. */
export class Choice {
  private readonly taken: Candidate[] = [];
  private avoided = NO_WASTE;

  constructor(
    private readonly profile: Profile,
    private readonly least: number,
  ) {}

  take(candidate: Candidate): void {
    this.avoided = add(this.avoided, this.gainOf(candidate.skips));
    this.taken.push(candidate);
  }

  /** Takes the one that adds most, again and again. One may add something only once another is taken. */
  takeBest(candidates: Candidate[], limit: number): (Candidate & { renders: number })[] {
    const best: (Candidate & { renders: number })[] = [];
    for (let room = limit; room > 0;) {
      const [first] = candidates
        .filter(({ places = 1 }) => places <= room)
        .map((candidate) => ({ candidate, gain: this.gainOf(candidate.skips) }))
        .filter(({ candidate, gain }) => gain.renders >= this.least && this.allows(candidate, gain))
        .map((one) => ({
          ...one,
          score: one.gain.renders / (one.candidate.edits.length > 1 ? SIMPLICITY : 1),
        }))
        .sort((a, b) => b.score - a.score);
      if (!first) break;
      this.take(first.candidate);
      best.push({ ...first.candidate, renders: Math.round(first.gain.renders) });
      room -= first.candidate.places ?? 1;
    }
    return best;
  }

  gainOf(skips: Skipped[]): Tally {
    const byRow = groupBy([...this.taken.flatMap((one) => one.skips), ...skips], ({ row }) => row);
    const avoided = avoidedIf(this.profile, ({ row, newProps }) => {
      const fitting = (byRow.get(row) ?? []).filter(
        ({ stable }) => !stable || newProps.every((one) => stable.includes(one)),
      );
      // Two ways to skip one element add nothing.
      const byElement = groupBy(fitting, ({ element }) => element);
      const chances = [...byElement.values()].map((ways) =>
        Math.max(...ways.map(({ share, chance }) => share * chance)),
      );
      return Math.min(
        1,
        chances.reduce((sum, chance) => sum + chance, 0),
      );
    });
    return add(avoided, this.avoided, -1);
  }

  /** Why a proven change is of no use. Undefined if it merely was not among the best. */
  obstacleTo({ skips }: Candidate): Refusal | undefined {
    if (this.gainOf(skips).unexplained > VETO) {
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

  private allows(candidate: Candidate, gain: Tally): boolean {
    if (candidate.refusal) return true;
    return (
      gain.unexplained <= VETO && !this.taken.some((one) => holds(one, candidate) || holds(candidate, one))
    );
  }
}
