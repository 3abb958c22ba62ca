// Rule 4: a prop that is new on every render makes a memoized child render, and the child may depend on that.
import type { NodePath } from "@babel/traverse";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { isDepsArray } from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import type { Reach } from "../children/follow-child";
import { type PassedProp, propsPassedBy } from "../children/passed-props";
import {
  flowOf,
  type Handover,
  handoversDerivedFrom,
  type PropFlow,
  type Receiver,
} from "../children/prop-flow";
import { isFreshObject } from "../deps/variables";
import { pathOf } from "../modules/definitions";
import { changingPartOf, doubtfulReadOf, watcherOf } from "./changing-props";
import { relianceOnNewValue } from "./reliance";
import { firstUnseenReadIn } from "./unseen-reads";

export interface Stabilising extends Reach {
  /** Whether this run may also memoize another value. */
  mayBeWrapped(value: NodePath): boolean;
}

const MAX_DERIVATIONS = 2;

const quoted = (code: NodePath): string => quote(fileOf(code).textOf(code));
const nameOf = ({ element }: Handover): string => quote(fileOf(element).textOf(element.node.name));

export function refuseIfChildFreezes(wrapped: Handover, run: Stabilising, depth = 0): Refusal | undefined {
  const flow = flowOf(wrapped, run);
  for (const receiver of flow.receivers.filter(({ child }) => child.kind !== "host")) {
    const why = whyItFreezes(receiver, receiver.element === wrapped.element && isComparedBelow(flow), run);
    if (why) return refuse("child-may-freeze", `${nameOf(receiver)} ${why}`);
  }
  const reliance = flow.uses.map(relianceOnNewValue).find(Boolean);
  if (reliance) return refuse("child-may-freeze", `${nameOf(wrapped)} ${reliance}`);
  // What the child derives from the prop may be compared too.
  const derived = depth < MAX_DERIVATIONS ? flow.uses.flatMap(handoversDerivedFrom) : [];
  return derived.map((next) => refuseIfChildFreezes(next, run, depth + 1)).find(Boolean);
}

/** Whether something further down may skip work when the prop stays the same. */
function isComparedBelow({ receivers, uses, isLost }: PropFlow): boolean {
  const isRemembered = (use: NodePath): boolean => isDepsArray(use.parentPath as NodePath);
  return (
    isLost ||
    uses.some(isRemembered) ||
    receivers.slice(1).some(({ child }) => child.kind === "memoized" && !child.isObserver)
  );
}

function whyItFreezes(receiver: Receiver, isCompared: boolean, run: Stabilising): string | undefined {
  const { element, child } = receiver;
  if (child.hasComparator) {
    return "has a comparator of its own, and may render only because this prop is new.";
  }

  const props = propsPassedBy(element).filter(({ name }) => child.kind !== "provider" || name !== "children");
  const staysNew = ({ name, value }: PassedProp): boolean =>
    name !== undefined && !child.keptProps?.test(name) && isFreshObject(value) && !run.mayBeWrapped(value);
  const maySkip = child.kind === "provider" || (child.kind !== "plain" && !props.some(staysNew));
  if (!maySkip && !isCompared) return undefined;

  for (const prop of props) {
    const changing = changingPartOf(prop, receiver, run);
    if (changing) {
      const named = changing.isIdentifier() || !prop.name ? quoted(changing) : quote(prop.name);
      return `gets ${named}, which can change while it stays the same prop.`;
    }
  }
  if (!maySkip || !child.code) return undefined;
  const isMemoized = child.kind === "memoized" ? "is memoized" : "may be memoized";
  const opened = props.map((prop) => doubtfulReadOf(prop, receiver, run)).find(Boolean);
  if (opened) return `${isMemoized} and renders from ${quoted(opened)}, which can change behind equal props.`;
  const unseen = firstUnseenReadIn(pathOf(child.code), watcherOf(receiver, run));
  return (
    unseen && `${isMemoized} and renders from ${quoted(unseen.end)}, which can change without a new prop.`
  );
}
