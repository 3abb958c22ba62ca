// Picks the changes of a whole run, the one that saves most first. The profile chooses and vetoes; it never proves.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Profile, Tally } from "../../record/format";
import { payoffOf } from "../analysis/children/payoff";
import { moduleAt } from "../analysis/modules/resolver";
import { findMemoObjects } from "../analysis/react/inline-memo";
import type { ChosenPlace, TransformOptions } from "../plan/options";
import { type Context, Plan } from "../plan/plan";
import type { Project } from "../plan/project";
import { quote, Refusal, refuse } from "../plan/refusal";
import { TypeTrials } from "../plan/type-trials";
import { groupBy, unique } from "../syntax/collections";
import { isDomElement } from "../syntax/nodes";
import { contains, startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { completeElement, completing, isWorthCompleting } from "../wrap-props/complete";
import type { Wraps } from "../wrap-props/wraps";
import { type Candidate, type Edit, findCandidates, type Rehearse, type Skipped } from "./candidates";
import type { Recorded } from "./locate";
import { add, avoidedIf, NO_WASTE, reachOfRows, rendersIn } from "./waste";

/** A change has to save this much of all re-renders. */
const LEAST_SHARE = 0.005;
/** A change of several edits has to beat a single one by this much. */
const SIMPLICITY = 1.1;

export interface Run {
  files: string[];
  project: Project;
  optionsFor(file: string): TransformOptions;
}

export function choosePlaces(recorded: Recorded, top: number, run: Run): ChosenPlace[] {
  const { profile } = recorded;
  const least = Math.max(1, LEAST_SHARE * rendersIn(profile));
  const worthIt = reachOfRows(profile).flatMap(({ renders }, row) => (renders >= least ? row : []));
  const candidates = findCandidates(recorded, worthIt, rehearsal(run));
  const choice = new Choice(profile, least);

  // What an earlier run has made counts, so that a second run adds nothing.
  const made = [
    ...choice.best(
      candidates.filter(({ isMade }) => isMade),
      Infinity,
    ),
  ].length;
  const open = candidates.filter(({ isMade, refusal }) => !isMade && !refusal);
  const changes = [...choice.best(withoutWeakOuter(open, choice), top - made)].flatMap(({ edits, renders }) =>
    edits.map((edit, index) => ({ ...placeOfEdit(edit), renders: index === 0 ? renders : undefined })),
  );
  const blocked = [
    ...choice.best(
      candidates.flatMap((one) => asBlocked(one, choice)),
      top,
    ),
  ].map(({ edits: [edit], refusal, renders }) => ({
    ...placeOfEdit(edit),
    renders,
    blocker: refusal && { reason: refusal.reason, message: refusal.message },
  }));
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
  return { form, path: file.path, ...file.positionOf(startOf(code)) };
}

/** Calls do not nest, so an element gives way if those inside it save more. */
function withoutWeakOuter(candidates: Candidate[], choice: Choice): Candidate[] {
  return candidates.filter((outer) => {
    const inner = candidates.filter((one) => one !== outer && one.edits.length === 1 && holds(outer, one));
    const together = choice.gainOf(inner.flatMap(({ skips }) => skips)).renders;
    return together <= choice.gainOf(outer.skips).renders * SIMPLICITY;
  });
}

const holds = (outer: Candidate, inner: Candidate): boolean =>
  outer.edits.some(
    ({ form, code }) =>
      form === "element" &&
      inner.edits.some(
        (edit) =>
          edit.form !== "memo" && fileOf(edit.code).path === fileOf(code).path && contains(code, edit.code),
      ),
  );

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

/** The candidates taken so far, and what another would add. */
class Choice {
  private readonly taken: Candidate[] = [];
  private avoided = NO_WASTE;

  constructor(
    private readonly profile: Profile,
    private readonly least: number,
  ) {}

  *best(candidates: Candidate[], limit: number): Generator<Candidate & { renders: number }> {
    let left = candidates;
    for (let count = 0; count < limit; count++) {
      const scored = left
        .map((candidate) => ({ candidate, gain: this.gainOf(candidate.skips) }))
        .filter(({ candidate, gain }) => gain.renders >= this.least && this.allows(candidate, gain));
      const scoreOf = ({ candidate, gain }: (typeof scored)[number]): number =>
        gain.renders / (candidate.edits.length > 1 ? SIMPLICITY : 1);
      const [first] = scored.toSorted((a, b) => scoreOf(b) - scoreOf(a));
      if (!first) return;
      this.taken.push(first.candidate);
      this.avoided = add(this.avoided, first.gain);
      left = scored.filter((one) => one !== first).map(({ candidate }) => candidate);
      yield { ...first.candidate, renders: Math.round(first.gain.renders) };
    }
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
      this.profile.waste
        .flatMap((entry) => ("row" in entry && entry.row === row && entry.renders > 0 ? entry.newProps : []))
        .filter((name) => !stable.includes(name)),
    );
    if (newProps.length > 0) {
      return refuse(
        "unstable-dependency",
        `It gets a new ${unique(newProps).map(quote).join(", ")} on each render.`,
      );
    }
    return skips.some(({ chance }) => chance < 1)
      ? refuse("unstable-dependency", "Its functions read values that change between renders.")
      : undefined;
  }

  private allows(candidate: Candidate, gain: Tally): boolean {
    if (candidate.refusal || candidate.isMade) return true;
    return (
      gain.unexplained <= VETO && !this.taken.some((one) => holds(one, candidate) || holds(candidate, one))
    );
  }
}

/** Anything above rounding. */
const VETO = 1e-6;
