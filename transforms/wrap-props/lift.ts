import type { NodePath } from "@babel/traverse";
import type { Reach } from "../analysis/children/follow-child";
import { flowOf, isOnlyCalled } from "../analysis/children/prop-flow";
import { guardsOf, isInTry } from "../analysis/control-flow/guards";
import {
  definedAt,
  hasOtherThrowingOperation,
  riskyDereferences,
} from "../analysis/control-flow/null-safety";
import {
  isInvokedOnTheSpot,
  isList,
  isRenderFunction,
  isUsedAbove,
  usesOfHelper,
} from "../analysis/control-flow/repetition";
import { eagerReadsIn, type Read, readsIn } from "../analysis/deps/reads";
import type { Component } from "../analysis/react/components";
import { elementOf } from "../analysis/react/elements";
import { isAtMost, natureOf } from "../analysis/stability/nature";
import { firstWorkIn } from "../analysis/stability/purity";
import { isPlainData, isPlainPath } from "../analysis/stability/trust";
import { firstStepOf } from "../edit/body-editor";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { isCallee, isIteratorCall, isStyleName, type Member } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { containsAny, defersCode, upTo, withChoices } from "../syntax/tree";
import type { PropSite } from "./find-sites";

export interface Lift {
  /** The statement above which the value is declared. */
  anchor: NodePath;
  /** Reads that need `?.`, because up there the value is evaluated even if nothing is rendered with it. */
  optional: NodePath<Member>[];
}

/** How a value that is the same on every call can be taken out of the lists and functions around it. */
export function liftOutOf(
  repeaters: NodePath[],
  site: PropSite,
  component: Component,
  run: Context & Reach,
): Lift | Refusal {
  const { file } = run;
  const { value } = site;
  const outermost = repeaters.at(-1) as NodePath;
  const reason = repeaters.every(isList) ? "list-item" : "nested-function";
  if (!repeaters.every((repeater) => isList(repeater) || isRenderFunction(repeater))) return refuse(reason);
  // A `const` directly in a `case` would be visible to the other cases.
  const canFollowDeclaration = (step: NodePath): boolean =>
    step.isStatement() && step.parent.type === "BlockStatement";
  const anchor = [...upTo(outermost, component.path)].find(canFollowDeclaration) ?? firstStepOf(component);
  if (isUsedAbove(outermost, anchor)) return refuse(reason);
  const inner = readsIn(value).find(({ binding }) => binding && contains(anchor, binding.identifier));
  if (inner?.binding) {
    const isOwn = contains(outermost, inner.binding.identifier);
    const why = isOwn ? "can differ from one call to the next" : "is declared in the same statement";
    return refuse(reason, `It depends on ${quote(inner.name)}, which ${why}.`);
  }

  const observed = repeaters.some(isHandedOver)
    ? eagerReadsIn(value).find((read) => mayChangeBetweenRenders(read, run))
    : undefined;
  if (observed) {
    return refuse(
      reason,
      `The function around it may be called again to show a new ${quote(file.textOf(observed.end))}.`,
    );
  }

  const optional = riskyDereferences(value, definedAt(anchor, component));
  const mustThrow = isInTry(value, anchor.parentPath as NodePath) ? optional[0] : undefined;
  const isAsserted = optional.find(({ node }) => node.object.type === "TSNonNullExpression");
  const risky =
    firstWorkIn(value) ?? mustThrow ?? isAsserted ?? (hasOtherThrowingOperation(value) ? value : undefined);
  if (risky) {
    return refuse(
      reason,
      `${quote(file.textOf(risky))} could throw if it were lifted to where it always runs.`,
    );
  }
  const guarded = guardedGetterIn(value, anchor, run);
  if (guarded) {
    return refuse(
      reason,
      `${quote(file.textOf(guarded.end))} may be a getter, and would be read outside its condition.`,
    );
  }
  return mayBeSubscribedWith(site, run)
    ? refuse(reason, "Lifted, it would be one function for all, and the child may subscribe with it.")
    : { anchor, optional };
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

/** A field that is read under a test of the same object, or of an object that is known to have getters. */
function guardedGetterIn(value: NodePath, anchor: NodePath, context: Context): Read | undefined {
  const guards = guardsOf(value, anchor.parentPath as NodePath).filter(
    ({ kind, at }) => kind !== "opaque" && startOf(at) >= startOf(anchor),
  );
  const tested = [
    ...guards.flatMap(({ at }) => readsIn(at)),
    ...eagerReadsIn(anchor).filter(({ end }) => endOf(end) < startOf(value) && end.key === "callee"),
  ];
  return eagerReadsIn(value).find((read) => {
    if (read.properties.length === 0 || isPlainPath(read, context)) return false;
    const isTested = tested.some(
      ({ binding, properties }) => binding === read.binding && properties.length > 0,
    );
    return isTested || !isAtMost(natureOf(read.steps.at(-2) as NodePath, context.project), "unknown");
  });
}

/** `addEventListener` and a `Set` keep a function once, however many rows give it to them. */
function mayBeSubscribedWith({ attribute, prop, value }: PropSite, reach: Reach): boolean {
  if (isStyleName(prop) || !containsAny(value.node, defersCode)) return false;
  return !isOnlyCalled(flowOf({ element: elementOf(attribute), prop }, reach));
}
