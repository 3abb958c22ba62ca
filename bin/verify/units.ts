// What can be taken back on its own: a change of `optimize`, and a file of any other command.
import { displayPath } from "../../project/paths";
import { groupBy } from "../../transforms/syntax/collections";
import { CommandError } from "../errors";
import { type Draft, draftEdits, type Selection } from "../pipeline/draft";
import { planOptimizing } from "../pipeline/plan-optimizing";
import { provideRuntime } from "../pipeline/provide-runtime";
import { type Choose, WholeChanges, type WithOptimizing } from "../pipeline/whole-changes";
import { writeDraft, type Written, writesOf } from "../pipeline/write-draft";
import type { Request } from "../request";
import type { Outcome } from "../threads/outcome";
import { requireUntouched, type Trial } from "./journal";
import { linksFor, wouldStopYarn } from "./runtime-links";
import type { Site } from "./verification";

export interface RowName {
  component: string;
  owner: string | null;
}

export interface Unit {
  id: string;
  sites: (Site & { file: string })[];
  /** `optimize` only: whose renders it should spare. */
  rows?: RowName[];
}

export interface Proposal {
  noun: "change" | "file";
  /** With all of the units. */
  draft: Draft;
  units: Unit[];
  draftOf(units: Unit[]): Promise<Draft>;
  write(units: Unit[]): Promise<Written & Partial<WithOptimizing>>;
}

/** `recording` is that of the first run. */
export function propose(request: Request, selection: Selection, recording: string): Promise<Proposal> {
  if (request.command !== "optimize") return proposeFiles(request, selection);
  const options = { ...request.options, profile: request.options.profile ?? recording };
  return proposeChanges({ ...request, options }, selection);
}

async function proposeChanges(request: Request, selection: Selection): Promise<Proposal> {
  const changes = new WholeChanges(request, selection);
  const { optimizing, ...draft } = await changes.draft((refused) =>
    planOptimizing(selection.files, request, refused),
  );
  const byChange = groupBy(draft.outcomes.flatMap(sitesOf), ({ changeId }) => changeId);
  const units = [...byChange].flatMap(([id, sites]) =>
    id ? { id, sites, rows: optimizing.rowsOf(id) } : [],
  );

  // Nothing is chosen anew: a runner-up would come in without having been run.
  const only =
    (kept: Unit[]): Choose =>
    (refused) => ({
      ...optimizing,
      places: optimizing.places.flatMap((place) => {
        if (place.blocker) return place;
        const isKept = !refused.has(place.changeId) && kept.some(({ id }) => id === place.changeId);
        // What was measured takes the place of the estimate.
        return isKept ? { ...place, renders: undefined, time: undefined } : [];
      }),
      nextSteps: optimizing.nextSteps.filter((step) => !step.startsWith("Record the same steps")),
    });
  return {
    noun: "change",
    draft,
    units,
    draftOf: (kept) => changes.draft(only(kept)),
    write: (kept) => changes.write(only(kept)),
  };
}

async function proposeFiles(request: Request, selection: Selection): Promise<Proposal> {
  const draft = await draftEdits(request, selection, {});
  const importsLibrary = request.command === "from-inline";
  const only = (kept: Unit[]): Draft => {
    const files = new Set(kept.map(({ id }) => id));
    const outcomes = draft.outcomes.map((outcome) =>
      !outcome.edit || files.has(outcome.file)
        ? outcome
        : { ...outcome, edit: undefined, changes: [], importsLibrary },
    );
    return { ...draft, outcomes };
  };
  return {
    noun: "file",
    draft,
    units: draft.outcomes
      .filter(({ edit }) => edit)
      .map((outcome) => ({ id: outcome.file, sites: sitesOf(outcome) })),
    draftOf: async (kept) => only(kept),
    write: (kept) => writeDraft(only(kept), request),
  };
}

function sitesOf({ file, changes }: Outcome): (Unit["sites"][number] & { changeId?: string })[] {
  const path = displayPath(file);
  return changes.map(({ line, column, component, key, changeId }) => ({
    file,
    path,
    line,
    column,
    component,
    key,
    changeId,
  }));
}

export function requireUnedited({ draft }: Proposal): void {
  requireUntouched(writesOf({ setup: [], outcomes: draft.outcomes }));
}

/** The draft's edits, with the runtime that they need. */
export async function trialOf({ outcomes, processor }: Draft, request: Request): Promise<Trial> {
  const runtime = await provideRuntime(outcomes, { ...request, dry: true, format: "text" }, processor);
  const refused = runtime.outcomes.find((outcome, index) => outcome.error !== outcomes[index]?.error);
  if (refused) throw new CommandError(`${displayPath(refused.file)}: ${refused.error} No file was changed.`);
  const writes = writesOf(runtime).filter((write) => !wouldStopYarn(write));
  const users = outcomes.filter(({ edit, importsLibrary }) => edit && importsLibrary).map(({ file }) => file);
  return { writes, links: linksFor(users, writes) };
}
