// Rule 4: a prop that is new on every render makes a memoized child render, and the child may depend on that.
import type { NodePath } from "@babel/traverse";
import { quote, Refusal, refuse } from "../../plan/refusal";
import { isRefName } from "../../syntax/nodes";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import type { Reach } from "../children/follow-child";
import { flowOf, type Handover, isListed, type PropFlow, type Receiver } from "../children/prop-flow";
import { isFreshObject } from "../deps/variables";
import { isKnownTo } from "../libraries/lookup";
import { pathOf } from "../modules/definitions";
import { type Entry, propsPassedBy } from "../values/entries";
import { signatureOf } from "../values/signatures";
import type { Use } from "../values/uses";
import { relianceOnNewValue } from "./reliance";
import {
  describeObstacle,
  knownChangeInProps,
  obstacleInCode,
  obstacleInConsumers,
  obstacleToSkipping,
} from "./self-contained";

export interface Stabilising extends Reach {
  /** Whether this run may also memoize another value. */
  mayBeWrapped(value: NodePath): boolean;
}

export function refuseIfChildFreezes(wrapped: Handover, run: Stabilising): Refusal | undefined {
  const flow = flowOf(wrapped, run, true);
  const file = fileOf(wrapped.element);
  const freezes = ({ element }: Pick<Handover, "element">, why: string): Refusal =>
    refuse("child-may-freeze", `${quote(fileOf(element).textOf(element.node.name))} ${why}`);
  for (const receiver of flow.receivers) {
    if (receiver.child.hasComparator) {
      const { reason, message } = freezes(
        receiver,
        "has a comparator of its own, so what a stable prop would change is not known.",
      );
      return new Refusal(reason, message, "Memoize the prop by hand if the comparator reads it.");
    }
    const why = whyItFreezes(receiver, file, run);
    if (why) return freezes(receiver, why);
  }
  for (const use of flow.uses) {
    const why = relianceOnNewValue(use) ?? whyFactoryFreezes(use, flow, file, run);
    if (why) return freezes(wrapped, why);
  }
  // Code that is not read may hand these props to a memoized component of its own.
  const change = flow.isLost ? knownChangeInProps(wrapped.element, run.project) : undefined;
  return change && freezes(wrapped, `may skip work, but ${describeObstacle(change, file)}.`);
}

function whyItFreezes(
  { element, child, within: [prop = "", inside], part }: Receiver,
  file: SourceFile,
  run: Stabilising,
): string | undefined {
  if (isRefName(prop) && !inside && part.length === 0) return "attaches the value afresh whenever it is new.";
  if (isKnownTo("needsEveryRender", child.origin)) return "counts on getting new props.";
  if (child.kind === "provider") {
    const obstacle = prop === "children" ? undefined : obstacleInConsumers(element, run.project);
    return obstacle && `would no longer make its consumers render, but ${describeObstacle(obstacle, file)}.`;
  }
  const staysNew = ({ name, value }: Entry): boolean =>
    name !== undefined && !child.keptProps?.test(name) && isFreshObject(value) && !run.mayBeWrapped(value);
  if (child.kind === "host" || child.kind === "plain" || propsPassedBy(element).some(staysNew)) {
    return undefined;
  }
  const obstacle = obstacleToSkipping(element, run.project);
  return (
    obstacle &&
    `${child.kind === "memoized" ? "is" : "may be"} memoized, but ${describeObstacle(obstacle, file)}.`
  );
}

/** A `useMemo` or an inline call that lists the prop is skipped as a memoized child is. */
function whyFactoryFreezes(
  use: Use,
  { receivers }: PropFlow,
  file: SourceFile,
  { project }: Reach,
): string | undefined {
  const call = use.kind === "argument" && isListed(use) ? signatureOf(use.call) : undefined;
  // A `useCallback` runs nothing, and an inline call is like one if its value is a function.
  if (call?.returns !== "memoized" || call.subject?.isFunction() !== (call.name === "react:useMemo")) {
    return undefined;
  }
  const elements = receivers.flatMap(({ element, child: { code } }) =>
    code ? [{ element, component: pathOf(code) }] : [],
  );
  const obstacle = obstacleInCode(call.subject, project, { elements });
  return obstacle && `lists this prop in deps, but ${describeObstacle(obstacle, file)}.`;
}
