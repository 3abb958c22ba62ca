// What the two rewrites that write `memo.key.handler(…)` have in common.
import type { NodePath } from "@babel/traverse";
import { proveStableProp } from "../analysis/proof/freezing";
import { elementOf } from "../analysis/react/elements";
import { refuseIfRuntimeIsOld } from "../analysis/react/stale-runtime";
import type { Trusted } from "../plan/blockers";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import { attributeHolding, attributeName } from "../syntax/nodes";
import { placeOf } from "../syntax/source-file";
import { withChoices } from "../syntax/tree";
import type { PropSite } from "../wrap-props/find-sites";
import { useBesidesEvents } from "./only-events";

/** The prop whose value the code may be. */
export function propHolding(value: NodePath): PropSite | undefined {
  const attribute = attributeHolding(withChoices(value));
  return attribute && { attribute, prop: attributeName(attribute.node), value, isFunction: true };
}

/** `uses` are the places that get the stable function. Gives the comments that the proof relied on. */
export function proveHandler(handler: NodePath, uses: NodePath[], context: Context): Trusted[] | Refusal {
  const { file, project } = context;
  const old = refuseIfRuntimeIsOld(context);
  if (old) return old;
  const other = useBesidesEvents(handler, project);
  if (other) {
    return refuse(
      "unstable-dependency",
      `The handler is not only called from an event, ${placeOf(other, file)}.`,
    );
  }
  const reach = { project, entersPackages: false, mayBeWrapped: () => true };
  const outcomes = uses
    .flatMap((use) => propHolding(use) ?? [])
    .map(({ attribute, prop }) => proveStableProp({ element: elementOf(attribute), prop }, reach));
  return outcomes.find((one) => one instanceof Refusal) ?? (outcomes as Trusted[][]).flat();
}
