// Picks the changes of a whole run, the one that saves most first. The profile chooses and vetoes; it never proves.
import type { Cost, Profile, Row } from "../../record/format";
import { timeIn } from "../../record/tables";
import type { ChosenPlace } from "../plan/chosen-place";
import { DEFAULT_TOP } from "../plan/options";
import { sumOf, unique } from "../syntax/collections";
import { isInList } from "./building-cost";
import { type Aim, Choice, holds, isSameEdit, SIMPLICITY, together } from "./choice";
import type { Recorded } from "./locate";
import type { Candidate, Search } from "./rewrite";
import { REWRITES } from "./rewrites";
import { idOfChange, placeOfEdit, rehearsal, type Run } from "./run";
import { sitesOf } from "./sites";
import { indexesOfComponent, reachOfRows, rendersIn, rowsAbove, rowsOfComponent } from "./waste";

export interface ChosenPlaces {
  places: ChosenPlace[];
  /** For each change, the rows that it should spare. */
  rows: Map<string, number[]>;
  /** The part of all re-rendering that is wasted, and that no place above accounts for. */
  shareLeft: number;
}

/** Each takes a proof of all that renders below it, so a run stays linear only if their number is bounded. */
const ROWS_FOR_A_CHANGE = 10;
/** A row is far down a chain if more of the project's components than this hand their waste down to it. */
const DEEP = 12;
/** A row only hands waste on if it reaches this part of what the row above it reaches. */
const NEARLY_ALL = 0.95;
/** Keeps a change that saves just enough, although sums in another order come out a little lower. */
const ROUNDING = 0.999;

export function choosePlaces(recorded: Recorded, top: number, run: Run): ChosenPlaces {
  const { profile } = recorded;
  const aim = aimFor(profile);
  const search = searchFor(recorded, aim, top, run);
  const candidates = REWRITES.flatMap((rewrite) => rewrite.propose?.(search) ?? []);
  const choice = new Choice(profile, aim);
  const isAllowed = ({ edits }: Candidate): boolean => !run.refused.has(idOfChange(edits));

  // What an earlier run has made counts, so that a second run adds nothing.
  const made = candidates.filter(({ isMade }) => isMade);
  const proposed = candidates.filter((one) => !one.isMade && !one.refusal && isAllowed(one));
  const kept = withoutWeakOuter(made, proposed, choice);
  for (const candidate of made) choice.take(candidate);
  const free = proposed.filter((inner) => !kept.some((outer) => holds(outer, inner)));
  const open = withoutWeakOuter(free, free, choice);
  const pairs = pairsWithContexts(open, profile, choice, aim).filter(isAllowed);
  const best = choice.copy().takeBest([...open, ...pairs], top - made.length);
  const taken = choice.takeBest(withoutRedundant(best, choice, aim), top);
  const changed = new Set(taken.flatMap(({ edits }) => edits.map(({ code }) => code)));
  const unchanged = candidates.filter(({ edits: [{ code }] }) => !changed.has(code));
  const blocked = choice.takeBest(reasonsAmong(unchanged, choice), top);

  const savingOf = ({ renders, time }: Cost): Pick<ChosenPlace, "renders" | "time"> => ({
    renders: Math.round(renders) || undefined,
    ...(aim.unit === "time" && { time: Number(time.toFixed(2)) }),
  });
  const planned = taken.flatMap((change) => change.edits.map((edit) => ({ edit, change })));
  // An edit that two changes share is the first one's.
  const once = planned.filter((one) => one === planned.find(({ edit }) => isSameEdit(edit, one.edit)));
  const changes = once.map(({ edit, change }, index) => ({
    ...placeOfEdit(edit, idOfChange(change.edits)),
    ...(once[index - 1]?.change !== change && savingOf(change.gain)),
  }));
  const reasons = blocked.map(({ edits, refusal, gain }) => ({
    ...placeOfEdit(edits[0], idOfChange(edits)),
    ...savingOf(gain),
    blocker: refusal,
  }));
  const everything = profile.rows.map((_, row) => ({ row, share: 1, chance: 1 }));
  return {
    places: [...changes, ...reasons],
    rows: new Map(taken.map((one) => [idOfChange(one.edits), rowsSparedBy(one, profile)])),
    shareLeft: Math.max(0, choice.worthOf({ skips: everything })) / Math.max(aim.total, Number.EPSILON),
  };
}

/** One slow render can make up all the time in a row of version 1, so there the count has to do. */
function aimFor(profile: Profile): Aim & { total: number } {
  const [renders, time] = [rendersIn(profile), timeIn(profile)];
  return profile.version > 1 && time > 0
    ? { unit: "time", total: time, least: 0.01 * time }
    : { unit: "renders", total: renders, least: Math.max(1, 0.005 * renders) };
}

function searchFor(recorded: Recorded, { unit, least }: Aim, top: number, run: Run): Search {
  const { profile, located } = recorded;
  const rehearse = rehearsal(run);
  const reach = reachOfRows(profile).map((tally) => tally[unit]);
  const isOurs = ({ component, owner }: Row): boolean => !!(located[component] ?? located[owner ?? -1]);
  const above = rowsAbove(profile, isOurs);
  // Far down a chain, a component that only hands the waste on offers nothing that those above it do not.
  const onlyHandsOn = (row: number): boolean => {
    const { depth = 0, nearest = -1 } = above.get(row) ?? {};
    return depth > DEEP && (reach[row] as number) >= NEARLY_ALL * (reach[nearest] as number);
  };
  const limit = ROWS_FOR_A_CHANGE * Math.max(top, DEFAULT_TOP);
  const rows = [...profile.rows.keys()]
    .filter((row) => (reach[row] as number) >= least && isOurs(profile.rows[row] as Row) && !onlyHandsOn(row))
    .sort((a, b) => (reach[b] as number) - (reach[a] as number))
    .slice(0, limit)
    .sort((a, b) => a - b);
  const ownTimeOf = (component: number): number =>
    sumOf(rowsOfComponent(component, profile), ({ time }) => time);
  const slow =
    unit === "time" ? [...located.keys()].filter((one) => located[one] && ownTimeOf(one) >= least) : [];
  const scattered = unit === "time" ? scatteredRows(recorded, reach, least).slice(0, limit) : [];
  const sites = rows.flatMap((row) => sitesOf(row, recorded, rehearse));
  return { recorded, rows: [...rows, ...scattered], sites, slow, rehearse };
}

/** One row of each component that wastes enough only for several owners together. One change to it serves them all. */
function scatteredRows({ profile, located }: Recorded, reach: number[], least: number): number[] {
  const reachOf = (row: number): number => reach[row] as number;
  return [...located.keys()]
    .filter((component) => located[component])
    .map((component) => indexesOfComponent(component, profile).filter((row) => reachOf(row) < least))
    .filter((small) => sumOf(small, reachOf) >= least)
    .flatMap((small) => small.slice(0, 1));
}

const providesContext = (row: number, { rows, components }: Profile): boolean =>
  components[rows[row]?.component ?? -1]?.isProvider === true;

/** A provider does not render, so its consumers stand for it. */
function rowsSparedBy({ skips, spares = [] }: Candidate, profile: Profile): number[] {
  const consumersOf = (provider: number): number[] =>
    profile.rows.flatMap(({ causes }, row) =>
      causes.some(({ kind, source }) => kind === "context" && source === provider) ? row : [],
    );
  const rows = (skips.length > 0 ? skips : spares).map(({ row }) => row);
  return unique(rows.flatMap((row) => (providesContext(row, profile) ? consumersOf(row) : row)));
}

/** A consumer that renders for its context and for its parent is spared only by a change to each. */
function pairsWithContexts(candidates: Candidate[], profile: Profile, choice: Choice, aim: Aim): Candidate[] {
  const contexts = candidates.filter(({ skips: [first] }) => first && providesContext(first.row, profile));
  const worth = new Map(contexts.length > 0 ? candidates.map((one) => [one, choice.worthOf(one)]) : []);
  return contexts.flatMap((context) =>
    candidates.flatMap((other) => {
      const pair: Candidate = {
        ...together([context, other]),
        edits: [...context.edits, ...other.edits],
        places: 2,
      };
      const surplus = choice.worthOf(pair) - (worth.get(context) ?? 0) - (worth.get(other) ?? 0);
      return surplus >= (aim.unit === "renders" ? 1 : aim.least / 2) && !holds(other, context) ? pair : [];
    }),
  );
}

/** Calls do not nest, so one gives way if those that could stand inside it save more. */
function withoutWeakOuter(outers: Candidate[], inners: Candidate[], choice: Choice): Candidate[] {
  return outers.filter((outer) => {
    const inside = inners.filter((one) => one !== outer && holds(outer, { ...one, edits: [one.edits[0]] }));
    if (inside.length === 0) return true;
    // An element is built once, however many of the calls around it could spare that.
    const outermost = inside.filter((one) => !inside.some((other) => other !== one && holds(other, one)));
    const ofInside = { skips: together(inside).skips, spares: together(outermost).spares };
    return choice.worthOf(ofInside) <= choice.worthOf(outer) * SIMPLICITY;
  });
}

/** A change that was the best in its turn may add nothing once a later one skips all around it. */
function withoutRedundant(taken: Candidate[], choice: Choice, { least }: Aim): Candidate[] {
  return taken.reduce((kept, one) => {
    const others = kept.filter((other) => other !== one);
    return choice.worthOf(together(kept)) - choice.worthOf(together(others)) < least * ROUNDING
      ? others
      : kept;
  }, taken);
}

/** The candidates as reasons why waste stays. */
function reasonsAmong(candidates: Candidate[], choice: Choice): Candidate[] {
  const reasons = candidates.flatMap((candidate) => {
    const { edits, skips, isMade, isCombined, needsStableProps } = candidate;
    const refusal = isMade || isCombined ? undefined : (candidate.refusal ?? choice.obstacleTo(candidate));
    const whole = needsStableProps ? skips : skips.map((one) => ({ ...one, chance: 1, stable: undefined }));
    return refusal ? [{ edits, skips: whole, refusal }] : [];
  });
  // What blocks a whole list says more than that its rows get new props.
  const isExplained = ({ edits: [{ code }] }: Candidate): boolean =>
    isInList(code) &&
    candidates.some(
      (list) =>
        list.refusal &&
        !isInList(list.edits[0].code) &&
        list.edits[0].encloses &&
        list.skips.some(({ element }) => element === code),
    );
  return reasons.filter((one) => !isExplained(one));
}
