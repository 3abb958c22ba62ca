import type { NodePath } from "@babel/traverse";
import type { Payoff } from "../../plan/result";
import { unique } from "../../syntax/collections";
import { attributeName } from "../../syntax/nodes";
import { outcomesOf, resultsOf } from "../../syntax/tree";
import { pathOf } from "../modules/definitions";
import { isInstalled } from "../modules/resolver";
import { type Child, followChild, type Reach } from "./follow-child";
import { type PassedProp, propsPassedBy } from "./passed-props";
import { type Handover, propNamesIn, usesInside } from "./prop-flow";
import type { RebuildSearch } from "./rebuilt";

const MAX_WRAPPERS = 4;

/** The way from an element to the memoized component or context that compares the prop. */
export function memoizedReceiverOf(
  start: Handover,
  reach: Reach,
  depth = 0,
): Handover[] | "none" | "unknown" {
  const child = followChild(start.element, reach);
  if (child.kind === "unknown") return "unknown";
  if (child.keptProps?.test(start.prop)) return "none";
  if (child.kind === "memoized" || (child.kind === "provider" && start.prop === "value")) return [start];
  const inner = depth < MAX_WRAPPERS ? passedOnBy(child, start.prop, reach) : undefined;
  const way = inner && memoizedReceiverOf(inner, reach, depth + 1);
  return Array.isArray(way) ? [start, ...way] : "none";
}

/** The one element that a wrapper such as `(props) => <Row dense {...props} />` returns, if the prop goes there. */
function passedOnBy({ code }: Child, prop: string, { project }: Reach): Handover | undefined {
  if (!code || code.node.type.startsWith("Class")) return undefined;
  const wrapper = pathOf(code);
  const results = resultsOf(wrapper)
    .flatMap(outcomesOf)
    .filter((result) => !result.isNullLiteral());
  return usesInside(
    wrapper,
    project,
  )(prop).handovers.find(({ element }) => results.every(({ node }) => node === element.parent));
}

/** The props of an element that would make a memoized child render each time. */
export function rebuiltPropsOf(
  element: Handover["element"],
  search: RebuildSearch,
  reach: Reach,
): PassedProp[] {
  const { kind, keptProps, code } = followChild(element, reach);
  const written = element.node.attributes.flatMap((one) =>
    one.type === "JSXAttribute" ? attributeName(one) : [],
  );
  const namesIn = (spread: NodePath): string[] =>
    unique([...search.namesIn(spread), ...(code ? propNamesIn(pathOf(code)) : []), "ref"]).filter(
      (name) => !written.includes(name),
    );
  return propsPassedBy(element)
    .flatMap(({ name, value }) =>
      name === undefined
        ? namesIn(value).map((key) => ({ name: key, value, below: [key] }))
        : [{ name, value, below: [] }],
    )
    .filter(({ name }) => (kind === "provider" ? name === "value" : !keptProps?.test(name)))
    .filter(({ value, below }) => search.causesOf(value, below).length > 0);
}

/** What a stable value in this prop saves, once the values that `search` knows of are memoized too. */
export function payoffOf(wrapped: Handover, search: RebuildSearch, reach: Reach): Payoff {
  const way = memoizedReceiverOf(wrapped, reach);
  if (way === "unknown") return { payoff: "unknown" };
  const rebuiltOn = ({ element }: Handover): string[] =>
    rebuiltPropsOf(element, search, reach).flatMap(({ name }) => name ?? []);
  if (way === "none") {
    const { kind, code } = followChild(wrapped.element, reach);
    const name =
      code?.variable?.name ??
      (code && "id" in code.node && code.node.id?.type === "Identifier" ? code.node.id.name : undefined);
    const wouldPay =
      kind === "plain" && code && name && !isInstalled(code.file) && rebuiltOn(wrapped).length === 0;
    return {
      payoff: "child-not-memoized",
      ...(wouldPay && { paysWithMemoOn: { component: name, path: code.file.path } }),
    };
  }
  // A wrapper may use a prop up, and may add some of its own.
  const last = (way.at(-1) as Handover).element;
  const arrives = (step: Handover, prop: string): boolean => {
    if (step.element === last) return true;
    const { code } = followChild(step.element, reach);
    const inside = code && usesInside(pathOf(code), reach.project)(prop);
    return !inside || inside.isLost || inside.handovers.length > 0;
  };
  const blockedBy = unique(way.flatMap((step) => rebuiltOn(step).filter((prop) => arrives(step, prop))));
  return blockedBy.length > 0 ? { payoff: "blocked", blockedBy } : { payoff: "skips-renders" };
}
