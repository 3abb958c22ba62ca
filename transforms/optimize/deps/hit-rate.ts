// How often deps will hold. A recording cannot see what a function has closed over, but it has counted how often each
// of the owner's props was new, and which of its states and contexts made it render.
import type { NodePath } from "@babel/traverse";
import type { Cause, Row } from "../../../record/format";
import { mayStartRender } from "../../analysis/children/context-payoff";
import { asDepsArray, elementsOf } from "../../analysis/deps/missing-deps";
import { componentAround } from "../../analysis/react/components";
import { whyAlwaysNew } from "../../analysis/values/always-new";
import { effectsOfCalling } from "../../analysis/values/effects";
import { hasCall, namesIn, valueAt } from "../../analysis/values/paths";

import { signatureOf } from "../../analysis/values/signatures";
import { namesTakenBy, type Source, traceBack } from "../../analysis/values/sources";

import { inlineFormOf } from "../../syntax/nodes";
import { isInList } from "../building-cost";
import type { Recorded } from "../locate";
import type { Deciding } from "../rewrite";
import { rowsOfComponent } from "../waste";
import type { Dependency } from "./read-deps";

export interface Listed extends Pick<Dependency, "code" | "isDeferred" | "isNarrowed"> {
  /** No recorded child shows it, so it is taken to change whenever what it comes from does. */
  isUnobserved?: boolean;
}

/** How likely the deps are to hold in a render of the row that the recording counts as wasted. */
export function chanceToHold(
  dependencies: Listed[],
  row: number,
  recorded: Recorded,
  context: Deciding,
): number {
  const { owner, renders, wasted } = recorded.profile.rows[row] as Row;
  const { seen, unseen } = changeRates(dependencies, owner, recorded, context);
  // What shows in the element is taken to change in the renders that were not wasted.
  return Math.min(1, (1 - seen) * (wasted > 0 ? renders / wasted : 1)) * Math.max(0, 1 - unseen);
}

/** The part of the component's renders in which one of the deps is new. */
export function missRate(
  dependencies: Listed[],
  component: number | null,
  recorded: Recorded,
  context: Deciding,
): number {
  const { seen, unseen } = changeRates(dependencies, component, recorded, context);
  return Math.min(1, seen + unseen);
}

/** Like `chanceToHold`, for all renders of the component, and a value that the recording has not compared. */
export function chanceUnobserved(dependencies: Listed[], component: number, recorded: Recorded, context: Deciding): number {
  const unobserved = dependencies.map((one) => ({ ...one, isUnobserved: true }));
  return 1 - missRate(unobserved, component, recorded, context);
}

function changeRates(
  dependencies: Listed[],
  owner: number | null,
  { profile }: Recorded,
  context: Deciding,
): { seen: number; unseen: number } {
  const rows = rowsOfComponent(owner, profile);
  const sum = (amountIn: (row: Row) => number): number => rows.reduce((all, row) => all + amountIn(row), 0);
  const share = (amountIn: (row: Row) => number): number =>
    sum(amountIn) /
    Math.max(
      1,
      sum((row) => row.renders),
    );
  const shareOfCauses = (fits: (cause: Cause) => boolean): number =>
    share(({ causes }) => causes.filter(fits).reduce((all, { renders }) => all + renders, 0));
  const ownCauses = share(({ renders, wasted }) => renders - wasted);

  const component = dependencies[0] && componentAround(dependencies[0].code)?.path;
  if (!component) return { seen: 0, unseen: 0 };
  const allProps = rows.flatMap(({ unstableProps }) => unstableProps.map(([name]) => name));
  const { props, states, contexts, isOpaque } = inputsOf(dependencies, component, allProps, context);
  const ofProps = props.map((prop) =>
    share(({ unstableProps }) => unstableProps.find(([name]) => name === prop)?.[1] ?? 0),
  );
  const hooks = effectsOfCalling(component).flatMap(({ at }) => (mayStartRender(at.node) ? at : []));
  if (profile.version === 1) {
    // Each cause is taken to be as likely as the next.
    const ofStates = (ownCauses * states.length) / Math.max(1, hooks.length);
    const isRenewed = dependencies.some(({ code }) => whyAlwaysNew(valueAt(code), context.project, { followsContexts: true })?.isFromProvider);
    return { seen: Math.max(0, ...ofProps), unseen: isRenewed ? ownCauses : ofStates };
  }

  const ownStates = hooks.filter((hook) => signatureOf(hook)?.returns === "state");
  const mayBeOf = (state: NodePath, { kind, source, hooks: count }: Cause): boolean =>
    kind === "state" && (count !== ownStates.length || ownStates[source ?? -1]?.node === state.node);
  const fields = contexts.map(({ below }) => namesIn(below)[0]);
  const ofContexts = shareOfCauses(
    ({ kind, changed, renewed }) =>
      kind === "context" &&
      fields.some((field) => field === undefined || changed.includes(field) || renewed.includes(field)),
  );
  // Where custom hooks hold state too, the recording does not tell which state is which.
  const count = Math.max(...rows.flatMap(({ causes }) => causes.map((cause) => cause.hooks)), 1);
  const ofStates = shareOfCauses((cause) => states.some((state) => mayBeOf(state, cause)));
  return {
    seen: Math.min(1, Math.max(isOpaque ? ownCauses : 0, ofContexts, ...ofProps)),
    unseen: count === ownStates.length ? ofStates : ofStates * Math.min(1, states.length / count),
  };
}

/** The props, states and contexts of the component that make a dependency new. */
function inputsOf(
  dependencies: Listed[],
  component: NodePath,
  allProps: string[],
  { project, steady }: Deciding,
): { props: string[]; states: NodePath[]; contexts: Source[]; isOpaque: boolean } {
  const props = new Set<string>();
  const states = new Set<NodePath>();
  const contexts: Source[] = [];
  const isWide = project.widerGrants;
  let isOpaque = false;
  for (const { code, isDeferred, isNarrowed, isUnobserved = false } of dependencies) {
    // In a list, a comparison changes for few of the rows.
    if (steady.has(code.node) || (isWide && isNarrowed && (!isUnobserved || isInList(code)))) continue;
    traceBack(valueAt(code), project, (source) => {
      const { kind, at, below } = source;
      if (kind === "function" && steady.has(at.node)) return [];
      isOpaque ||= isUnobserved && (hasCall(below) ? /^(?:package|parameter|context)$/.test(kind) : /^(?:unknown|global|ref)$/.test(kind));
      // A field of a new object may be the same as before, but each of new `children` is new.
      const isWhole = below.length <= 1 || isUnobserved;
      if (kind === "parameter" && at === component && (isWhole || below[0] === "children")) {
        for (const name of below.length === 0 ? allProps : namesIn(below.slice(0, 1))) props.add(name);
      }
      if (kind === "new" && source.restOf) {
        const taken = namesTakenBy(source.restOf);
        for (const name of allProps) if (!taken.includes(name)) props.add(name);
      }
      if (kind === "state" && below[0] !== "1" && (isUnobserved || (isDeferred && (isWhole || !isWide)))) states.add(at);
      if (kind === "context" && isWhole && !hasCall(below)) contexts.push(source);
      if (kind !== "memoized") return undefined;
      if (inlineFormOf(at.node) === "handler") return [];
      // A field of what a `useMemo` gives may well stay the same.
      const deps = isWide && below.length > 0 && !isUnobserved ? undefined : asDepsArray(source.call.others[0]);
      return deps && elementsOf(deps).map((dependency) => valueAt(dependency));
    });
  }
  return { props: [...props], states: [...states], contexts, isOpaque };
}
