import type { NodePath } from "@babel/traverse";
import type { Reach } from "../analysis/children/follow-child";
import { flowOf, isOnlyCalled } from "../analysis/children/prop-flow";
import { guardsOf } from "../analysis/control-flow/guards";
import { isInvokedOnTheSpot, isList, usesOfHelper } from "../analysis/control-flow/repetition";
import { eagerReadsIn, type Read, readsIn } from "../analysis/deps/reads";
import { liveLibraryAround } from "../analysis/libraries/lookup";
import { gettersAround } from "../analysis/modules/getters";
import { elementOf } from "../analysis/react/elements";
import { isPlainData, isPlainPath } from "../analysis/stability/trust";
import { isAtMost, mutabilityOf } from "../analysis/values/mutability";
import type { Context } from "../plan/plan";
import { quote } from "../plan/refusal";
import { isCallee, isIteratorCall, isStyleName } from "../syntax/nodes";
import { startOf } from "../syntax/range";
import { containsAny, defersCode, withChoices } from "../syntax/tree";
import type { PropSite } from "./find-sites";

/** How the app could tell that a value is built once, above `anchor`, and no longer in `repeaters`. */
export function hazardOfLifting(
  site: PropSite,
  repeaters: NodePath[],
  anchor: NodePath,
  run: Context & Reach,
): string | undefined {
  const quoted = ({ end }: Read): string => quote(run.file.textOf(end));
  const watched =
    repeaters.some(isHandedOver) &&
    eagerReadsIn(site.value).find((read) => mayChangeBetweenRenders(read, run));
  if (watched) return `The function around it may be called again to show a new ${quoted(watched)}.`;
  const ref = eagerReadsIn(site.value).find(({ properties }) => properties.includes("current"));
  if (ref) {
    return `React's lint rules would report ${quoted(ref)} where it is read and again where it is used.`;
  }
  const guarded = guardedGetterIn(site.value, anchor, run);
  if (guarded) {
    return `${quoted(guarded)} may be a getter, and would run even when nothing is rendered with it.`;
  }
  return mayBeSubscribedWith(site, run)
    ? "Lifted, it would be one function for all, and the child may subscribe with it."
    : undefined;
}

/** A render prop, which its receiver may call without this component rendering, as MobX's `<Observer>` does. */
function isHandedOver(repeater: NodePath): boolean {
  if (isList(repeater) || isInvokedOnTheSpot(repeater)) return false;
  const uses = usesOfHelper(repeater);
  return uses.length === 0 || !uses.every((use) => isCallee(use) || isIteratorCall(use.parent));
}

function mayChangeBetweenRenders(read: Read, context: Context): boolean {
  const isOpened = /Spread|Member/.test(withChoices(read.end).parent.type);
  return !isPlainPath(read, context) || (isOpened && !isPlainData(read.end, context));
}

/** A list may be empty and a helper may not be called, so each is a guard. A field may be a getter that needs it. */
function guardedGetterIn(value: NodePath, anchor: NodePath, context: Context): Read | undefined {
  const tested = guardsOf(value, anchor.parentPath as NodePath)
    .filter(({ kind, at }) => kind !== "opaque" && startOf(at) >= startOf(anchor))
    .flatMap(({ at }) => readsIn(at));
  return eagerReadsIn(value).find((read) => {
    const { binding, properties, steps } = read;
    if (properties.every((name) => name === "length") || isPlainPath(read, context)) return false;
    const isTested = tested.some((test) => test.binding === binding && test.properties.length > 0);
    const isInDoubt =
      liveLibraryAround(context) !== undefined ||
      !isAtMost(mutabilityOf(steps.at(-2) as NodePath, context.project), "unknown");
    return (
      isTested ||
      isInDoubt ||
      properties.some((name) => gettersAround(context.file, context.project).has(name))
    );
  });
}

/** `addEventListener` and a `Set` keep a function once, however many rows give it to them. */
function mayBeSubscribedWith({ attribute, prop, value }: PropSite, reach: Reach): boolean {
  if (isStyleName(prop) || !containsAny(value.node, defersCode)) return false;
  return !isOnlyCalled(flowOf({ element: elementOf(attribute), prop }, reach));
}
