// Picks the changes of a whole run, the one that saves most first. The profile chooses and vetoes; it never proves.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Profile } from "../../record/format";
import { payoffOf } from "../analysis/children/payoff";
import { moduleAt } from "../analysis/modules/resolver";
import { findMemoObjects } from "../analysis/react/inline-memo";
import type { ChosenPlace } from "../plan/chosen-place";
import type { TransformOptions } from "../plan/options";
import { type Context, Plan } from "../plan/plan";
import type { Project } from "../plan/project";
import { Refusal } from "../plan/refusal";
import { TypeTrials } from "../plan/type-trials";
import { groupBy } from "../syntax/collections";
import { isDomElement } from "../syntax/nodes";
import { startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { completeElement, completing, isWorthCompleting } from "../wrap-props/complete";
import type { Wraps } from "../wrap-props/wraps";
import { type Candidate, type Edit, findCandidates, type Rehearse } from "./candidates";
import { Choice, holds, SIMPLICITY } from "./choice";
import { idOf, type Recorded } from "./locate";
import { reachOfRows, rendersIn } from "./waste";

/** A change has to save this much of all re-renders. */
const LEAST_SHARE = 0.005;

export interface Run {
  files: string[];
  project: Project;
  optionsFor(file: string): TransformOptions;
  /** The ids of the changes that must not be made. */
  refused: ReadonlySet<string>;
}

export function choosePlaces(recorded: Recorded, top: number, run: Run): ChosenPlace[] {
  const { profile } = recorded;
  const least = Math.max(1, LEAST_SHARE * rendersIn(profile));
  const worthIt = reachOfRows(profile).flatMap(({ renders }, row) => (renders >= least ? row : []));
  const candidates = findCandidates(recorded, worthIt, rehearsal(run));
  const choice = new Choice(profile, least);
  const isAllowed = ({ edits }: Candidate): boolean => !run.refused.has(idOfChange(edits));

  // What an earlier run has made counts, so that a second run adds nothing.
  const made = candidates.filter(({ isMade }) => isMade);
  for (const candidate of made) choice.take(candidate);
  const open = withoutWeakOuter(
    candidates.filter(({ isMade, refusal }) => !isMade && !refusal).filter(isAllowed),
    choice,
  );
  const taken = choice.takeBest(
    [...open, ...pairsWithContexts(open, profile, choice).filter(isAllowed)],
    top - made.length,
  );
  const changes = taken.flatMap(({ edits, renders }) =>
    edits.map((edit, index) => ({
      ...placeOfEdit(edit),
      changeId: idOfChange(edits),
      renders: index === 0 ? renders : undefined,
    })),
  );
  const reasons = candidates.flatMap((one) => asBlocked(one, choice));
  const blocked = choice
    .takeBest(reasons, top)
    .map(({ edits: [edit], refusal, renders }) => ({ ...placeOfEdit(edit), renders, blocker: refusal }));
  const keyOf = ({ form, path, line, column }: ChosenPlace): string => `${form} ${path}:${line}:${column}`;
  const merged = [...groupBy(changes, keyOf).values()].map((same) => ({
    ...(same[0] as ChosenPlace),
    renders: same.reduce((sum, { renders = 0 }) => sum + renders, 0) || undefined,
  }));
  return [...merged, ...blocked];
}

/** Without a profile: the contexts and memoized children that stable values are seen to spare a render. */
export function placesThatPay(top: number | undefined, run: Run): ChosenPlace[] {
  const { files, project } = run;
  const rehearse = rehearsal(run);
  const hasComponentTag = (path: string): boolean =>
    /<[A-Z]|\.Provider\b/.test(project.readModule(path)?.text ?? "");
  return files
    .filter(hasComponentTag)
    .flatMap((path) => {
      const file = moduleAt(path, project);
      const context = file && rehearse(file.program);
      return context ? elementsThatPay(context).map((code) => placeOfEdit({ form: "props", code })) : [];
    })
    .filter(({ changeId }) => !run.refused.has(changeId))
    .slice(0, top);
}

function elementsThatPay(context: Context): NodePath[] {
  const run = completing(context, findMemoObjects(context));
  const wraps: Wraps = new Map();
  return context.file
    .findAll<t.JSXOpeningElement>(["JSXOpeningElement"], (node) => !isDomElement(node))
    .filter((element) => {
      if (!isWorthCompleting(element, wraps, run)) return false;
      const trial = new Map(wraps);
      const added = completeElement(element, trial, run);
      const [first] = added instanceof Refusal ? [] : added;
      const pays = first && payoffOf({ element, prop: first.prop }, trial, run).payoff === "skips-renders";
      if (pays) for (const [node, wrap] of trial) wraps.set(node, wrap);
      return pays;
    })
    .map(({ parentPath }) => parentPath);
}

function rehearsal({ files, project, optionsFor }: Run): Rehearse {
  const selected = new Set(files);
  return (code) => {
    const file = fileOf(code);
    if (!selected.has(file.path)) return undefined;
    const types = new TypeTrials(() => true);
    return { file, project, options: optionsFor(file.path), types, fallbacks: new Map(), plan: new Plan() };
  };
}

function placeOfEdit({ form, code }: Edit): ChosenPlace {
  const file = fileOf(code);
  return { changeId: idOfChange([{ form, code }]), form, path: file.path, ...file.positionOf(startOf(code)) };
}

const idOfChange = (edits: Edit[]): string =>
  edits.map(({ form, code }) => `${form} ${idOf(code)}`).join(", ");

/** A consumer that renders for its context and for its parent is spared only by a change to each. */
function pairsWithContexts(
  candidates: Candidate[],
  { rows, components }: Profile,
  choice: Choice,
): Candidate[] {
  const isContext = ({ skips: [first] }: Candidate): boolean =>
    components[rows[first?.row ?? -1]?.component ?? -1]?.isProvider === true;
  const gainOf = ({ skips }: Candidate): number => choice.gainOf(skips).renders;
  return candidates.filter(isContext).flatMap((context) =>
    candidates.flatMap((other) => {
      const pair: Candidate = {
        edits: [...context.edits, ...other.edits],
        skips: [...context.skips, ...other.skips],
        places: 2,
      };
      return gainOf(pair) >= gainOf(context) + gainOf(other) + 1 && !holds(other, context) ? pair : [];
    }),
  );
}

/** Calls do not nest, so an element gives way if those inside it save more. */
function withoutWeakOuter(candidates: Candidate[], choice: Choice): Candidate[] {
  return candidates.filter((outer) => {
    const inner = candidates.filter((one) => one !== outer && one.edits.length === 1 && holds(outer, one));
    const together = choice.gainOf(inner.flatMap(({ skips }) => skips)).renders;
    return together <= choice.gainOf(outer.skips).renders * SIMPLICITY;
  });
}

/** The candidate as a reason why waste stays, if it is one. */
function asBlocked(candidate: Candidate, choice: Choice): Candidate[] {
  if (candidate.isMade || candidate.edits.length > 1) return [];
  // New props are the caller's doing, and are reported there.
  const isMemo = candidate.edits[0].form === "memo";
  const skips = isMemo
    ? candidate.skips
    : candidate.skips.map((one) => ({ ...one, chance: 1, stable: undefined }));
  const refusal = candidate.refusal ?? choice.obstacleTo(candidate);
  return refusal ? [{ ...candidate, skips, refusal }] : [];
}
