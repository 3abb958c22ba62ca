// `--complete`: for each memoized element, either all of its props become stable, or nothing more is wrapped.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { followChild } from "../analysis/children/follow-child";
import { memoizedReceiverOf, rebuiltPropsOf } from "../analysis/children/payoff";
import { isIgnored } from "../analysis/comments";
import { componentAround } from "../analysis/react/components";
import type { MemoObject } from "../analysis/react/inline-memo";
import { propsPassedBy } from "../analysis/values/entries";
import { valueAt } from "../analysis/values/paths";
import { rebuildersOf } from "../analysis/values/rebuilt";
import type { Blocker } from "../plan/blockers";
import type { Context } from "../plan/plan";
import { quote, Refusal, refuse } from "../plan/refusal";
import { attributeHolding, isDomElement } from "../syntax/nodes";
import { contains } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { withCasts, withChoices } from "../syntax/tree";
import { decide, joinTrusted, type Wrap, type Wrapping } from "./decide";
import { proveUnnoticed, variableDeclaredWith } from "./declared-values";
import { type PropSite, takesComponent } from "./find-sites";
import { inlineCallsOf, isRemembered, refuseRemembered, type Wraps } from "./wraps";

type Element = NodePath<t.JSXOpeningElement>;

/** Adds to `wraps`, and reports each memoized element that has to stay blocked. */
export function completeElements(wraps: Wraps, run: Wrapping): void {
  const isComponentTag = (node: t.JSXOpeningElement): boolean => !isDomElement(node);
  for (const element of run.file.findAll(["JSXOpeningElement"], isComponentTag)) {
    if (!run.plan.takes(element) || !isWorthCompleting(element, wraps, run)) continue;
    const added = completeElement(element, wraps, run);
    if (added instanceof Refusal) run.plan.skip(element, componentAround(element)?.name ?? null, added);
  }
}

/** A run that only completes elements. */
export const completing = (context: Context, memos: MemoObject[]): Wrapping => ({
  ...context,
  entersPackages: true,
  inlineCalls: inlineCallsOf(memos),
  isCompleting: true,
  mayBeWrapped: (value) => !value.isJSX(),
  becomesStable: () => true,
});

export const isWorthCompleting = (element: Element, wraps: Wraps, run: Wrapping): boolean =>
  !isIgnored(run.file, element) &&
  !isRemembered(element, wraps, run) &&
  isMemoized(element, run) &&
  isWorthTrying(element, wraps, run);

/** Adds all the wraps that the element needs, or none, and gives them. */
export function completeElement(element: Element, wraps: Wraps, run: Wrapping): Wrap[] | Refusal {
  if (isRemembered(element, wraps, run)) return refuseRemembered();
  const trial: Wraps = new Map(wraps);
  const refusal = complete(element, trial, { ...run, isCompleting: true, becomesStable: () => true });
  if (refusal) return refusal;
  const added = [...trial].filter(([node]) => !wraps.has(node));
  for (const [node, wrap] of added) wraps.set(node, wrap);
  return added.map(([, wrap]) => wrap);
}

function isMemoized(element: Element, run: Wrapping): boolean {
  return propsPassedBy(element).some(
    ({ name }) => name && Array.isArray(memoizedReceiverOf({ element, prop: name }, run)),
  );
}

const isLiteral = (value: NodePath): boolean =>
  value.isFunction() || value.isObjectExpression() || value.isArrayExpression();

/** An element that is blocked by elements and calls alone is not worth a line in the report. */
function isWorthTrying(element: Element, wraps: Wraps, run: Wrapping): boolean {
  return rebuiltPropsOf(element, wraps, run)
    .flatMap(({ causes }) => causes)
    .some(isLiteral);
}

function complete(element: Element, wraps: Wraps, run: Wrapping): Refusal | undefined {
  const stuck = (prop: string, why: string, blockers?: Blocker[]): Refusal =>
    new Refusal("cannot-complete", `${quote(prop)} stays new on every render. ${why}`, undefined, blockers);
  // Children come first, as they are the commonest obstacle.
  for (const { name, value } of rebuiltPropsOf(element, wraps, run).reverse()) {
    const attribute = attributeHolding(value);
    if (!attribute) {
      return stuck(
        name,
        name === "children" ? "It holds elements, a function or several parts." : "It comes from a spread.",
      );
    }
    // Each wrap brings in its deps, which may be rebuilt in turn.
    for (let cause; (cause = rebuildersOf(valueAt(value), run.project, wraps)[0]);) {
      const wrap = stabilise(cause, { attribute, prop: name }, wraps, run);
      if (wrap instanceof Refusal) return stuck(name, wrap.message, wrap.blockers);
      wraps.set(cause.node, wrap);
    }
  }
  const [prop = ""] = propsPassedBy(element).flatMap(({ name }) =>
    name && !followChild(element, run).keptProps?.test(name) ? name : [],
  );
  const way = memoizedReceiverOf({ element, prop }, run);
  const [added] = Array.isArray(way)
    ? way.slice(1).flatMap((inner) => rebuiltPropsOf(inner.element, wraps, run))
    : [];
  return added && stuck(added.name, "The child builds it for the memoized component that it wraps.");
}

function stabilise(
  cause: NodePath,
  needed: Pick<PropSite, "attribute" | "prop">,
  wraps: Wraps,
  run: Wrapping,
): Wrap | Refusal {
  const { attribute, prop } = needed;
  const cannot = (why: string): Refusal =>
    refuse("cannot-complete", `${quote(fileOf(cause).textOf(cause))} ${why}`);
  if (cause.isIdentifier()) return cannot("holds the props, which are a new object on each render.");
  const isFunction = cause.isFunction();
  if (!isLiteral(cause)) {
    return cannot("is built anew, and is no literal that could be wrapped.");
  }
  if (prop === "ref" || (isFunction && (takesComponent(prop) || /^[A-Z]|^as$/.test(prop)))) {
    return cannot("is attached or mounted afresh on each render, which would stop.");
  }
  if ([...wraps.values()].some(({ value }) => contains(cause, value))) {
    return cannot("holds a value that is wrapped by itself.");
  }

  const site = { ...needed, value: withCasts(cause), isFunction };
  if (attributeHolding(withChoices(cause)) === attribute) return decide(site, run);
  const variable =
    componentAround(cause) === componentAround(attribute) ? variableDeclaredWith(cause) : undefined;
  if (!variable) return cannot("is neither in the prop nor in a const of this component.");
  const trusted = proveUnnoticed(variable, run);
  if (trusted instanceof Refusal) return trusted;
  const wrap = decide({ ...site, variable }, run);
  return wrap instanceof Refusal ? wrap : { ...wrap, trusted: joinTrusted(wrap.trusted, trusted) };
}
