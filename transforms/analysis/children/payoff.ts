import type * as t from "@babel/types";
import type { Payoff } from "../../plan/result";
import { unique } from "../../syntax/collections";
import { outcomesOf, resultsOf } from "../../syntax/tree";
import { pathOf } from "../modules/definitions";
import { type Child, followChild, type Reach } from "./follow-child";
import { type PassedProp, propsPassedBy } from "./passed-props";
import { type Handover, usesInside } from "./prop-flow";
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
  const inner = depth < MAX_WRAPPERS ? spreadBy(child, start.prop, reach) : undefined;
  const way = inner && memoizedReceiverOf(inner, reach, depth + 1);
  return Array.isArray(way) ? [start, ...way] : "none";
}

/** The element of a wrapper such as `(props) => <Row dense {...props} />`. */
function spreadBy({ code }: Child, prop: string, { project }: Reach): Handover | undefined {
  if (!code?.file.textOf(code.node).includes("{...") || code.node.type.startsWith("Class")) return undefined;
  const wrapper = pathOf(code);
  const results = resultsOf(wrapper)
    .flatMap(outcomesOf)
    .filter((result) => !result.isNullLiteral());
  const isWhole = ({ element }: Handover): boolean =>
    results.every(({ node }) => node === element.parent) &&
    element.node.attributes.some(({ type }) => type === "JSXSpreadAttribute");
  return usesInside(wrapper, project)(prop).handovers.find(isWhole);
}

/** The props of an element that would make a memoized child render each time. */
export function rebuiltPropsOf(
  element: Handover["element"],
  search: RebuildSearch,
  reach: Reach,
): PassedProp[] {
  const { kind, keptProps } = followChild(element, reach);
  return propsPassedBy(element)
    .flatMap(({ name, value }) =>
      name === undefined
        ? namesSpreadBy(value).map((key) => ({ name: key, value, below: [key] }))
        : [{ name, value, below: [] }],
    )
    .filter(({ name }) => (kind === "provider" ? name === "value" : !keptProps?.test(name)))
    .filter(({ value, below }) => search.causesOf(value, below).length > 0);
}

/** The names in `{...shared}`, where `shared` is a literal of the component. */
function namesSpreadBy(argument: PassedProp["value"]): string[] {
  const binding = argument.isIdentifier() ? argument.scope.getBinding(argument.node.name) : undefined;
  const literal =
    binding?.path.isVariableDeclarator() && binding.path.node.id === binding.identifier
      ? binding.path.node.init
      : argument.node;
  const entries: t.Node[] = literal?.type === "ObjectExpression" ? literal.properties : [];
  return entries.flatMap((entry) =>
    "key" in entry && entry.key.type === "Identifier" ? [entry.key.name] : [],
  );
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
      kind === "plain" &&
      code &&
      name &&
      !/[\\/]node_modules[\\/]/.test(code.file.path) &&
      rebuiltOn(wrapped).length === 0;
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
