import type { NodePath } from "@babel/traverse";
import type { Payoff } from "../../plan/result";
import { excerpt } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { attributeName } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { outcomesOf, resultsOf } from "../../syntax/tree";
import { pathOf } from "../modules/definitions";
import { propsPassedBy } from "../values/entries";
import { valueAt } from "../values/paths";
import { fieldsSeenIn, type Planned, rebuildersOf } from "../values/rebuilt";
import { payoffOfContext } from "./context-payoff";
import { followChild, type Reach } from "./follow-child";
import { flowOf, type Handover, propNamesIn } from "./prop-flow";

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
  const inner = depth < MAX_WRAPPERS ? passedOn(start, reach) : undefined;
  const way = inner && memoizedReceiverOf(inner, reach, depth + 1);
  return Array.isArray(way) ? [start, ...way] : "none";
}

/** The one element that a wrapper such as `(props) => <Row dense {...props} />` returns, if the prop goes there. */
function passedOn(start: Handover, reach: Reach): Handover | undefined {
  const { code } = followChild(start.element, reach);
  if (!code || code.node.type.startsWith("Class")) return undefined;
  const [result, other] = resultsOf(pathOf(code))
    .flatMap(outcomesOf)
    .filter((one) => !one.isNullLiteral());
  const { receivers = [] } = result?.isJSXElement() && !other ? flowOf(start, reach) : {};
  const inner = receivers.find(
    ({ element, within, part }) =>
      element.parent === result?.node && within.length === 1 && part.length === 0,
  );
  return inner && { element: inner.element, prop: inner.within[0] as string };
}

export interface RebuiltProp {
  name: string;
  /** For a prop that comes from a spread, the object. */
  value: NodePath;
  causes: NodePath[];
}

/** The props of an element that would make a memoized child render each time. */
export function rebuiltPropsOf(element: Handover["element"], planned: Planned, reach: Reach): RebuiltProp[] {
  const { kind, keptProps, code } = followChild(element, reach);
  const written = element.node.attributes.flatMap((one) =>
    one.type === "JSXAttribute" ? attributeName(one) : [],
  );
  const namesIn = (spread: NodePath): string[] =>
    unique([
      ...fieldsSeenIn(spread, reach.project),
      ...(code ? propNamesIn(pathOf(code)) : []),
      "ref",
    ]).filter((name) => !written.includes(name));
  return propsPassedBy(element)
    .flatMap(({ name, value }) =>
      name === undefined
        ? namesIn(value).map((key) => ({ name: key, value, below: [key] }))
        : [{ name, value, below: [] }],
    )
    .filter(({ name }) => (kind === "provider" ? name === "value" : !keptProps?.test(name)))
    .map(({ name, value, below }) => ({
      name,
      value,
      causes: rebuildersOf(valueAt(value, ...below), reach.project, planned),
    }))
    .filter(({ causes }) => causes.length > 0);
}

/** What a stable value in this prop saves, once the planned values are memoized too. */
export function payoffOf(wrapped: Handover, planned: Planned, reach: Reach): Payoff {
  const way = memoizedReceiverOf(wrapped, reach);
  if (way === "unknown") return { payoff: "unknown" };
  if (way === "none") return { payoff: "child-not-memoized" };
  // A wrapper may use a prop up, and may add some of its own.
  const last = (way.at(-1) as Handover).element;
  const arrives = (step: Handover): boolean => {
    const flow = step.element === last ? undefined : flowOf(step, reach);
    return !flow || flow.isLost || flow.receivers.length > 1;
  };
  const blockedBy = unique(
    way.flatMap(({ element }) =>
      rebuiltPropsOf(element, planned, reach).flatMap((rebuilt) => {
        const isOwn = element === wrapped.element && rebuilt.name === wrapped.prop;
        if (isOwn) return stillNewIn(rebuilt, planned, reach);
        return arrives({ element, prop: rebuilt.name }) ? rebuilt.name : [];
      }),
    ),
  );
  if (blockedBy.length > 0) return { payoff: "blocked", blockedBy };
  return followChild(last, reach).kind === "provider"
    ? payoffOfContext(last, reach)
    : { payoff: "skips-renders" };
}

/** A wrap is not blocked by its own prop, but by a dependency that is rebuilt, or by the other arm of a condition. */
function stillNewIn({ value, causes }: RebuiltProp, planned: Planned, { project }: Reach): string[] {
  const dependencies = outcomesOf(value)
    .flatMap(({ node }) => planned.get(node)?.dependencies ?? [])
    .filter(({ expression, read, properties }) => {
      const listed = expression ?? (read.steps[properties.length] as NodePath);
      return rebuildersOf(valueAt(listed), project, planned).length > 0;
    });
  const arms = causes.filter((cause) => fileOf(cause) === fileOf(value) && contains(value, cause));
  const named = dependencies.length > 0 ? arms : causes;
  return [...dependencies.map(({ text }) => text), ...named.map((one) => excerpt(fileOf(one).textOf(one)))];
}
