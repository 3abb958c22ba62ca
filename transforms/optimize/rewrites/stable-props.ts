// A context value, or the props of a memoized child, get the calls that `wrap-props --complete` would write.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { rebuiltPropsOf } from "../../analysis/children/payoff";
import { type Component, componentAround } from "../../analysis/react/components";
import { findMemoObjects } from "../../analysis/react/inline-memo";
import { propsPassedBy } from "../../analysis/values/entries";
import { valueAt } from "../../analysis/values/paths";
import { traceBack } from "../../analysis/values/sources";
import { Plan } from "../../plan/plan";
import type { Project } from "../../plan/project";
import { quote, Refusal, refuse } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { looksLikeInlineCall } from "../../syntax/nodes";
import { byPosition } from "../../syntax/range";
import { childOf } from "../../syntax/tree";
import { completeElement, completing } from "../../wrap-props/complete";
import type { Wrap } from "../../wrap-props/decide";
import type { Wraps } from "../../wrap-props/wraps";
import { placeOfWrap, writeWraps } from "../../wrap-props/write-wrap";
import { isInList } from "../building-cost";
import { chanceToHold } from "../deps/hit-rate";
import { readDeps } from "../deps/read-deps";
import {
  after,
  type Candidate,
  type Chosen,
  type Decided,
  type Deciding,
  type Edit,
  type Rewrite,
  type Search,
  type Writing,
} from "../rewrite";
import { isProviderSite, rowOf, type Site, wholeOf } from "../sites";
import { steadyProp } from "../steadying";
import { newPropsOf } from "../waste";

interface StableProps extends Decided {
  wraps: Wrap[];
}

export const stableProps: Rewrite<StableProps> = { name: "stable-props", propose, decide, write };

function propose({ sites, recorded }: Search): Candidate[] {
  return sites.flatMap((site) => {
    const { component, isMemoized } = rowOf(site);
    if (isProviderSite(site)) return proposeStableProps(site);
    // Where a call on the element is tried too, what blocks that says more.
    if (isMemoized) {
      return [proposeStableProps(site)].filter(
        ({ refusal }) => !refusal || !site.context.project.widerGrants,
      );
    }
    // A row of the project's is a matter for `React.memo`, unless its props stand in the way.
    const isOwnRow = isInList(site.element) && recorded.located[component];
    const isLeftToMemo = isOwnRow && !site.context.project.widerGrants;
    return isLeftToMemo ? [proposeStableProps(site)].filter(({ refusal }) => refusal) : [];
  });
}

/** With wraps, or with stable handlers and derived locals where those hold more often. */
export function proposeStableProps(site: Site): Candidate {
  const wrapped = proposeWraps(site);
  const chanceOf = ({ refusal, skips }: Candidate): number => (refusal ? 0 : (skips[0]?.chance ?? 0));
  const mayDoBetter = site.context.project.widerGrants && !wrapped.isMade && !isProviderSite(site);
  const steadied = mayDoBetter ? proposeSteadyProps(site) : undefined;
  return steadied && chanceOf(steadied) > chanceOf(wrapped) ? steadied : wrapped;
}

function proposeWraps(site: Site): Candidate {
  const { element, row, context, recorded } = site;
  const opening = element.get("openingElement");
  const decided = decide(element, { ...context, plan: new Plan() });
  const edit: Edit = { rewrite: stableProps, code: element };
  const skips = [wholeOf(site)];
  if (decided instanceof Refusal) return { edits: [edit], skips, refusal: decided };
  const { wraps } = decided;
  if (wraps.length === 0) {
    const isMade = propsPassedBy(opening).some(({ value }) => comesFromInlineCall(value, context.project));
    const names = newPropsOf(row, recorded.profile).map(quote).join(", ");
    const why = names
      ? `It gets a new ${names} on each render, from code that cannot be wrapped here.`
      : "It gets a value that is new but equal, from code that cannot be wrapped here.";
    return {
      edits: [edit],
      skips,
      ...(isMade ? { isMade } : { refusal: refuse("unstable-dependency", why) }),
    };
  }
  const dependencies = wraps.flatMap((wrap) =>
    wrap.dependencies.map(({ read, properties }) => ({
      code: read.steps[properties.length] ?? read.end,
      isDeferred: read.deferred,
    })),
  );
  const chance = chanceToHold(dependencies, row, recorded, context);
  return {
    edits: [{ ...edit, encloses: wraps.map(({ value }) => value) }],
    skips: [{ ...wholeOf(site), stable: rebuiltPropsAt(site), chance }],
  };
}

const rebuiltPropsAt = ({ element, context }: Site): string[] =>
  rebuiltPropsOf(element.get("openingElement"), new Map(), { ...context, entersPackages: true }).map(
    ({ name }) => name,
  );

function proposeSteadyProps(site: Site): Candidate | undefined {
  const { element, row, context, recorded } = site;
  const stable = unique([...rebuiltPropsAt(site), ...newPropsOf(row, recorded.profile)]);
  const given = propsPassedBy(element.get("openingElement")).filter(
    ({ name }) => name && stable.includes(name),
  );
  const edits: Edit[] = [];
  for (const { value } of given) {
    const more = steadyProp(value, after(edits, context));
    if (!more) return undefined;
    edits.push(...more);
  }
  const [first, ...others] = edits;
  const component = componentAround(element);
  if (!first || !component) return undefined;
  const dependencies = edits.flatMap(({ code, encloses }) =>
    encloses ? readDeps(code, component, after(edits, context)).dependencies : [],
  );
  const chance = chanceToHold(dependencies, row, recorded, context);
  return {
    edits: [first, ...others],
    skips: [{ ...wholeOf(site), stable: given.flatMap(({ name }) => name ?? []), chance }],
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

/** Two elements of a file may need the same local. */
const wrapsOfPlan = new WeakMap<Plan, Wraps>();

function decide(code: NodePath, context: Deciding): StableProps | Refusal {
  const all: Wraps = wrapsOfPlan.get(context.plan) ?? new Map();
  wrapsOfPlan.set(context.plan, all);
  const opening = childOf(code, "openingElement") as NodePath<t.JSXOpeningElement>;
  const run = { ...completing(context, findMemoObjects(context)), search: "all" as const };
  const wraps = completeElement(opening, all, run);
  if (wraps instanceof Refusal) return wraps;
  const component = wraps[0]?.component ?? (componentAround(code) as Component);
  return { code, component, wraps, callsAt: wraps.map(placeOfWrap) };
}

function write(elements: Chosen<StableProps>[], writing: Writing): void {
  const savings = new Map(
    elements.flatMap(({ wraps, saving }) =>
      wraps.map((wrap, index) => [
        wrap,
        index === 0 ? saving : { ...saving, renders: undefined, time: undefined },
      ]),
    ),
  );
  const wraps = [...savings.keys()].sort((a, b) => byPosition(a.value, b.value));
  if (wraps.length > 0) {
    writeWraps(wraps, writing.memo(), writing.editor, writing, (wrap) => savings.get(wrap) ?? {});
  }
}
