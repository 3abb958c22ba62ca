// The changes that could remove the waste of a profile, each with the renders that it would skip.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Row } from "../../record/format";
import { rebuiltPropsOf } from "../analysis/children/payoff";
import { isList } from "../analysis/control-flow/repetition";
import { asComponent } from "../analysis/react/components";
import { findMemoObjects } from "../analysis/react/inline-memo";
import { propsPassedBy } from "../analysis/values/entries";
import { valueAt } from "../analysis/values/paths";
import { rebuildersOf } from "../analysis/values/rebuilt";
import { traceBack } from "../analysis/values/sources";
import type { ChosenPlace } from "../plan/chosen-place";
import type { Context } from "../plan/plan";
import type { Project } from "../plan/project";
import { quote, Refusal, refuse } from "../plan/refusal";
import { groupBy } from "../syntax/collections";
import { isDomElement, looksLikeInlineCall } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { completeElement, completing } from "../wrap-props/complete";
import { decideElementCall } from "./element-call";
import { chanceToHold } from "./hit-rate";
import { idOf, type Recorded } from "./locate";
import { decideReactMemo } from "./react-memo";
import { elementsOfRow } from "./row-elements";
import { newPropsOf } from "./waste";

type Element = NodePath<t.JSXElement>;

export interface Edit {
  form: ChosenPlace["form"];
  code: NodePath;
}

/** What a change does for one row of the profile. */
export interface Skipped {
  row: number;
  /** Undefined for all of the row's elements. */
  element?: NodePath;
  /** The part of the row's elements that it covers. */
  share: number;
  /** How likely the deps are to hold when the props look the same. */
  chance: number;
  /** The props that it keeps from being new. Undefined stands for all. */
  stable?: string[];
}

export interface Candidate {
  /** The first is the one to report. */
  edits: [Edit, ...Edit[]];
  skips: Skipped[];
  /** How many changes it counts as, if not one. */
  places?: number;
  refusal?: Refusal;
  /** An earlier run has made it. */
  isMade?: boolean;
}

/** Gives a file of the run a context whose plan is thrown away. Undefined for other files. */
export type Rehearse = (code: NodePath) => Context | undefined;

/** For the rows in `worthIt`. Where two save the same, the earlier is simpler. */
export function findCandidates(recorded: Recorded, worthIt: number[], rehearse: Rehearse): Candidate[] {
  const { profile, located } = recorded;
  const rowAt = (index: number): Row => profile.rows[index] as Row;
  const elementsBehind = (row: Row): Element[] => {
    const owner = located[row.owner ?? -1]?.code;
    const context = owner && rehearse(owner);
    return owner && context ? elementsOfRow(row, owner, recorded, context) : [];
  };
  const written = new Map(worthIt.map((row) => [row, elementsBehind(rowAt(row))]));
  const sitesOf = (row: number): Site[] =>
    (written.get(row) ?? []).flatMap((element, _, all) => {
      const context = rehearse(element);
      const share = weightOf(element) / all.reduce((sum, one) => sum + weightOf(one), 0);
      return context ? { element, row, share, context, recorded } : [];
    });

  const byComponent = groupBy(
    worthIt.filter((row) => !rowAt(row).isMemoized),
    (row) => located[rowAt(row).component]?.code,
  );
  const ofComponents = [...byComponent].flatMap(([code, rows]) => {
    const context = code && rehearse(code);
    const all = profile.rows.flatMap(({ component, isMemoized }, row) =>
      !isMemoized && located[component]?.code === code ? row : [],
    );
    return context ? memoizing(code, all, rows.flatMap(sitesOf), context) : [];
  });
  const sites = worthIt.flatMap(sitesOf);
  const ofElements = sites.flatMap((site) => {
    const { component, isMemoized } = rowAt(site.row);
    if (profile.components[component]?.isProvider) return [stabilising(site)];
    if (isMemoized) return [stabilising(site), remembering(site.element, [site])];
    // A row of the project's is a matter for `React.memo`, unless its props stand in the way.
    const isOwnRow = isInList(site.element) && located[component];
    return isOwnRow
      ? [stabilising(site)].filter(({ refusal }) => refusal)
      : [remembering(site.element, [site])];
  });
  // A component that a function makes is recorded once for each name that it gets.
  const byEdit = groupBy(ofElements, ({ edits: [{ form, code }] }) => `${form} ${idOf(code)}`);
  const merged = [...byEdit.values()].map((same) => ({
    ...(same[0] as Candidate),
    skips: same.flatMap(({ skips }) => skips),
  }));
  const ofParents = rememberingParents(sites);
  // What blocks a whole list says more than that its rows get new props.
  const explained = new Set(
    ofParents.flatMap(({ refusal, skips }) => (refusal ? skips.map(({ element }) => element) : [])),
  );
  const telling = merged.filter(
    ({ refusal, edits: [{ code }] }) => !(refusal && explained.has(code) && isInList(code)),
  );
  return [...ofComponents, ...telling, ...ofParents];
}

const ITEMS_IN_A_LIST = 10;

const isInList = (element: NodePath): boolean => element.findParent(isList) !== null;

/** A profile does not tell two elements of one component in one owner apart. */
const weightOf = (element: NodePath): number => (isInList(element) ? ITEMS_IN_A_LIST : 1);

/** An element that may be behind a row. */
interface Site {
  element: Element;
  row: number;
  /** The part of the row's wasted renders that go back to it. */
  share: number;
  context: Context;
  recorded: Recorded;
}

const wholeOf = ({ row, element, share }: Site): Skipped[] => [{ row, element, share, chance: 1 }];

/** `React.memo` alone, and together with stable props at the callers that need them. */
function memoizing(code: NodePath, rows: number[], callers: Site[], context: Context): Candidate[] {
  const edits: Candidate["edits"] = [{ form: "memo", code }];
  const skips = rows.map((row): Skipped => ({ row, share: 1, chance: 1, stable: [] }));
  const isMade = code.isFunction() && asComponent(code)?.wrappers.includes("memo");
  const memoized = isMade ? undefined : decideReactMemo(code, context);
  if (memoized instanceof Refusal) {
    const ofLists = callers.filter(({ element }) => isInList(element)).flatMap(wholeOf);
    return [{ edits, skips: [...skips, ...ofLists], refusal: memoized }];
  }
  const alone = { edits, skips, isMade };
  const helpers = callers.map(stabilising).filter(({ refusal }) => !refusal);
  if (isMade) return [alone, ...helpers];
  const together: Candidate = {
    edits: [...edits, ...helpers.flatMap((one) => one.edits)],
    skips: [...alone.skips, ...helpers.flatMap((one) => one.skips)],
  };
  return helpers.length > 0 ? [alone, together] : [alone];
}

function stabilising(site: Site): Candidate {
  const { element, row, share, context } = site;
  const opening = element.get("openingElement");
  const edits: Candidate["edits"] = [{ form: "props", code: element }];
  const added = completeElement(opening, new Map(), completing(context, findMemoObjects(context)));
  const whole = wholeOf(site);
  if (added instanceof Refusal) return { edits, skips: whole, refusal: added };
  if (added.length === 0) {
    const isMade = propsPassedBy(opening).some(({ value }) => comesFromInlineCall(value, context.project));
    const names = newPropsOf(row, site.recorded.profile).map(quote).join(", ");
    const why = names
      ? `It gets a new ${names} on each render, from code that cannot be wrapped here.`
      : undefined;
    return isMade
      ? { edits, skips: whole, isMade }
      : { edits, skips: whole, refusal: refuse("unstable-dependency", why) };
  }
  const dependencies = added.flatMap((wrap) =>
    wrap.dependencies.map(({ read, properties }) => ({
      code: read.steps[properties.length] ?? read.end,
      isDeferred: read.deferred,
    })),
  );
  const stable = rebuiltPropsOf(opening, new Map(), { ...context, entersPackages: true }).map(
    ({ name }) => name,
  );
  return {
    edits,
    skips: [{ row, element, share, stable, chance: chanceToHold(dependencies, row, site.recorded, context) }],
  };
}

function comesFromInlineCall(value: NodePath, project: Project): boolean {
  let isFound = false;
  traceBack(valueAt(value), project, ({ kind, at }) => {
    isFound ||= kind === "memoized" && looksLikeInlineCall(at.node);
    return kind === "variable" ? undefined : [];
  });
  return isFound;
}

/** A call on an element, which is one of the sites or holds them. */
function remembering(element: Element, sites: [Site, ...Site[]]): Candidate {
  const [{ context, recorded }] = sites;
  const edits: Candidate["edits"] = [{ form: "element", code: element }];
  const whole = sites.flatMap(wholeOf);
  if (looksLikeInlineCall(element.parent)) return { edits, skips: whole, isMade: true };
  const call = decideElementCall(element, context);
  if (call instanceof Refusal) return { edits, skips: whole, refusal: call };
  const skips = sites.map(({ row, element: inner, share }) => ({
    row,
    element: inner,
    share,
    stable: propsPassedBy(inner.get("openingElement")).flatMap(({ name, value }) =>
      name && rebuildersOf(valueAt(value), context.project).length > 0 ? name : [],
    ),
    chance: chanceToHold(call.dependencies, row, recorded, context),
  }));
  return { edits, skips };
}

/** One call on a DOM element skips several components, or a list whose rows each get a handler of their own. */
function rememberingParents(sites: Site[]): Candidate[] {
  const held = sites.flatMap((site) => {
    const { sameParents = [], wasted } = site.recorded.profile.rows[site.row] as Row;
    return domParentsOf(site.element).flatMap((parent, level) => {
      const share = (site.share * (sameParents[level] ?? 0)) / wasted;
      return share > 0 && !isInList(parent) ? { ...site, share, parent } : [];
    });
  });
  const sizeOf = ({ edits: [{ code }] }: Candidate): number => endOf(code) - startOf(code);
  return [...groupBy(held, ({ parent }) => parent.node).values()]
    .flatMap((inside) => {
      const holdsList = inside.some(({ element }) => isInList(element));
      const [first, ...others] = inside;
      const candidate =
        first && (holdsList || others.length > 0) && remembering(first.parent, [first, ...others]);
      // Outside a list, each component has a more exact reason of its own.
      return candidate && (holdsList || !candidate.refusal) ? candidate : [];
    })
    .sort((a, b) => sizeOf(a) - sizeOf(b));
}

/** As far as the next component, innermost first. */
function domParentsOf(element: Element): Element[] {
  const parent = element.findParent((step) => step.isJSXElement()) as Element | null;
  return parent && isDomElement(parent.node.openingElement) ? [parent, ...domParentsOf(parent)] : [];
}
