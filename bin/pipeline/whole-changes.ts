// A change of `optimize` may span files. If TypeScript, git or the disk refuses a part, none of it is made.
import { displayPath } from "../../project/paths";
import type { ChosenPlace } from "../../transforms/plan/chosen-place";
import type { Skip } from "../../transforms/plan/result";
import { groupBy, unique, uniqueBy } from "../../transforms/syntax/collections";
import { CommandError } from "../errors";
import { undoWrites } from "../files/undo-write";
import type { Request } from "../request";
import { failure, type Outcome, type Settled } from "../threads/outcome";
import { type Draft, draftEdits, type Selection } from "./draft";
import type { Optimizing } from "./plan-optimizing";
import { writeDraft, type Written, writesOf } from "./write-draft";

/** Chooses the changes, without those of the given ids. */
export type Choose = (refused: ReadonlySet<string>) => Optimizing;

export interface WithOptimizing {
  optimizing: Optimizing;
}

export class WholeChanges {
  private readonly refused = new Set<string>();
  /** Why they were refused. A later draft no longer goes to those places, so it cannot tell. */
  private readonly refusals = new Map<string, Outcome>();
  private readonly notes = new Set<string>();

  constructor(
    private readonly request: Request,
    private readonly selection: Selection,
  ) {}

  /** Chooses again until each change that is chosen can be made. */
  async draft(choose: Choose): Promise<Draft & WithOptimizing> {
    for (;;) {
      const optimizing = choose(this.refused);
      const { places, widerGrants }: Settled = optimizing;
      const draft = await draftEdits(this.request, this.selection, { places, widerGrants });
      if (!this.refuseIncomplete(optimizing.places, draft.outcomes)) return { ...draft, optimizing };
    }
  }

  async write(choose: Choose): Promise<Written & WithOptimizing> {
    for (;;) {
      const { optimizing, ...draft } = await this.draft(choose);
      const written = await writeDraft(draft, this.request);
      if (!this.refuseIncomplete(optimizing.places, written.outcomes)) {
        const outcomes = this.withRefusals(written.outcomes);
        return { ...written, optimizing, outcomes, nextSteps: [...this.notes, ...written.nextSteps] };
      }
      // The next choice is made from the untouched files, and may need no runtime.
      if (!this.request.dry) undo(written);
    }
  }

  /** Whether there is a change of which a part was not made. */
  private refuseIncomplete(chosen: ChosenPlace[], outcomes: Outcome[]): boolean {
    const outcomeOf = new Map(outcomes.map((outcome) => [outcome.file, outcome]));
    const toMake = chosen.filter(({ blocker }) => !blocker);
    const missing = toMake.filter((place) => !isMade(place, outcomeOf.get(place.path)));
    const placesOf = groupBy(toMake, ({ changeId }) => changeId);
    for (const place of missing) {
      const { changeId, path: file } = place;
      const { error, errorPosition, skipped = [] } = outcomeOf.get(file) ?? {};
      const earlier = this.refusals.get(file);
      this.refused.add(changeId);
      this.refusals.set(file, {
        ...failure(file, ""),
        error: error ?? earlier?.error,
        errorPosition,
        skipped: [...(earlier?.skipped ?? []), ...skipped.filter((skip) => isAt(skip, place))],
      });
      const others = unique(placesOf.get(changeId)?.map(({ path }) => path) ?? []).filter(
        (one) => one !== file,
      );
      if (others.length === 0) continue;
      const names = others.map(displayPath).join(", ");
      this.notes.add(
        `A change to ${names} was left out, since its part in ${displayPath(file)} was refused.`,
      );
    }
    return missing.length > 0;
  }

  private withRefusals(outcomes: Outcome[]): Outcome[] {
    return [...groupBy([...outcomes, ...this.refusals.values()], ({ file }) => file).values()].map((same) => {
      const [last, refusal = last] = same as [Outcome, Outcome?];
      const skipped = uniqueBy(
        [...last.skipped, ...refusal.skipped],
        ({ line, column }) => `${line}:${column}`,
      );
      return last.edit || last.error ? { ...last, skipped } : { ...refusal, skipped };
    });
  }
}

const isAt = (skip: Skip, place: ChosenPlace): boolean =>
  skip.line === place.line && skip.column === place.column;

function isMade(place: ChosenPlace, outcome: Outcome | undefined): boolean {
  if (!outcome?.edit || outcome.skipped.some((skip) => isAt(skip, place))) return false;
  return outcome.changes.some(({ changeId }) => changeId === place.changeId);
}

function undo(written: Written): void {
  const staying = [...undoWrites(writesOf(written))];
  if (staying.length === 0) return;
  const causes = staying.map(([{ file }, cause]) => `${displayPath(file)}: ${cause}`);
  throw new CommandError(`A change was written only in part, and cannot be taken back. ${causes.join(" ")}`);
}
