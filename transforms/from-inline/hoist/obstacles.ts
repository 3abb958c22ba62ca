/** Why code cannot be evaluated at the anchor, whatever guards it takes along. */
import type { Binding, NodePath } from "@babel/traverse";
import { callsForEffectBetween } from "../../analysis/control-flow/calls-for-effect";
import type { Guard } from "../../analysis/control-flow/guards";
import {
  isInvokedOnTheSpot,
  isUsedAbove,
  repeatersAround,
  runsOncePerRender,
} from "../../analysis/control-flow/repetition";
import { asAccess, eagerReadsIn, type Read, readsIn, usesCallContext } from "../../analysis/deps/reads";
import { initializerOf } from "../../analysis/deps/variables";
import { refuseIfCompiled } from "../../analysis/libraries/build-time";
import { firstChangedIn, hasEffectsIn, isVolatile, looksInside } from "../../analysis/stability/volatility";
import { callsHook, impuritiesIn } from "../../analysis/values/effects";
import { signatureOf } from "../../analysis/values/signatures";
import { writesTo } from "../../analysis/values/writes";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { isCall } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { findPaths } from "../../syntax/tree";
import type { Hoisting } from "../decided";
import { anchorFor, initOf } from "../site";
import { holdsState } from "./stateful";

export const cannotHoist = (detail: string): Refusal => refuse("cannot-hoist", detail);

/** `place` is where the code is evaluated today. */
export function refuseToMove(code: NodePath, place: NodePath, hoisting: Hoisting): Refusal | undefined {
  return (
    refuseIfHoldsCall(code, hoisting) ??
    refuseIfInputsChange(code, place, hoisting) ??
    refuseIfStatementsComeFirst(code, place, hoisting) ??
    refuseToLeaveFunction(code, place, hoisting)
  );
}

function refuseIfHoldsCall(code: NodePath, { decided }: Hoisting): Refusal | undefined {
  const holdsCall = findPaths(code, (node) => decided.kept.has(node)).some(
    (call) => call.getFunctionParent() === code.getFunctionParent(),
  );
  return holdsCall ? cannotHoist("It holds a call that cannot become a hook.") : undefined;
}

function refuseIfInputsChange(
  code: NodePath,
  place: NodePath,
  { anchor, component, context }: Hoisting,
): Refusal | undefined {
  const changed = firstChangedIn(
    { start: startOf(anchor), end: startOf(place) },
    eagerReadsIn(code),
    component,
  );
  return (
    changed &&
    cannotHoist(
      `${quote(context.file.textOf(changed.end))} may change between the place for hooks and the call.`,
    )
  );
}

/** No condition can stand in for `invariant(user)`, and `register(id)` may prepare what a later call finds. */
function refuseIfStatementsComeFirst(
  code: NodePath,
  place: NodePath,
  hoisting: Hoisting,
): Refusal | undefined {
  const { anchor, context } = hoisting;
  const opened = eagerReadsIn(code).filter((read) => read.binding && looksInside(read));
  const isOpened = (variable: Binding | undefined): boolean =>
    opened.some(({ binding }) => binding === variable);
  const hasWork = workIn(code, hoisting).length > 0;
  const first = callsForEffectBetween(anchor, place).find(({ call, tests }) => {
    const list = listFilledBy(call);
    if (list && !isOpened(list) && impuritiesIn(call).length === 1) return false;
    return (hasWork && !list) || [call, ...tests].flatMap(readsIn).some(({ binding }) => isOpened(binding));
  });
  return first && cannotHoist(`It may rely on ${quote(context.file.textOf(first.call))} having run.`);
}

/** `rows.push(row)` after `const rows = []` prepares nothing but `rows`, and asserts nothing about `row`. */
function listFilledBy(call: NodePath): Binding | undefined {
  const { subject, writes } = signatureOf(call) ?? {};
  const local = writes && subject ? asAccess(subject)?.binding : undefined;
  const value = local && !local.scope.path.isProgram() ? initializerOf(local) : undefined;
  return value?.isArrayExpression() ? local : undefined;
}

function refuseToLeaveFunction(
  code: NodePath,
  place: NodePath,
  { anchor, component, context }: Hoisting,
): Refusal | undefined {
  const functions = repeatersAround(place, component).filter((repeater) => !isInvokedOnTheSpot(repeater));
  if (functions.length === 0) return undefined;
  if (usesCallContext(code)) return cannotHoist("It reads `this` or `arguments` of a nested function.");
  if (functions.some((helper) => isUsedAbove(helper, anchor))) {
    return cannotHoist("It is in a function that may run before the place for hooks.");
  }
  const mayDiffer = (read: Read): boolean => read.binding?.constant === false || isVolatile(read, component);
  const changing = eagerReadsIn(code).find(mayDiffer);
  return (
    changing && cannotHoist(`${quote(context.file.textOf(changing.end))} may change before the call runs.`)
  );
}

const workIn = (code: NodePath, { decided }: Hoisting): NodePath[] =>
  impuritiesIn(code).filter(({ node }) => !decided.calls.has(node));

/** Calls in a render are taken to be pure, as React asks, unless they show signs of keeping count. */
export function refuseIfOrderMatters(code: NodePath, hoisting: Hoisting): Refusal | undefined {
  const { anchor, component, context, decided } = hoisting;
  const followsOtherWork = hasEffectsIn({ start: startOf(anchor), end: startOf(code) }, component);
  const effect = workIn(code, hoisting).find((work) =>
    isCall(work.node) || work.isNewExpression()
      ? callsHook(work, decided.calls) || (followsOtherWork && holdsState(work, context))
      : !work.isTaggedTemplateExpression(),
  );
  return effect && cannotHoist(`${quote(context.file.textOf(effect))} cannot run earlier than it does.`);
}

export function refuseIfNoCondition(guards: Guard[], { context: { file } }: Hoisting): Refusal | undefined {
  const opaque = guards.find(({ kind }) => kind === "opaque");
  return (
    opaque &&
    cannotHoist(
      `No condition tells whether it runs, because of the code on line ${file.lineOf(startOf(opaque.at))}.`,
    )
  );
}

/** Why a variable from below the anchor, which `reader` reads, cannot be declared above it. */
export function refuseLocal(binding: Binding, reader: NodePath, hoisting: Hoisting): Refusal | undefined {
  const { path, constant, identifier } = binding;
  const { anchor, component, context } = hoisting;
  const cannot = (why: string): Refusal => cannotHoist(`It reads ${quote(identifier.name)}, which ${why}.`);
  if (!runsOncePerRender(path, component) || path.parentPath?.parentPath?.isFor()) {
    return cannot("exists only inside a loop or nested function");
  }
  if (!path.isVariableDeclarator() || !path.node.init || !constant) {
    return cannot("is not a constant, and is declared after the place for hooks");
  }
  if (
    endOf(path) > startOf(reader) ||
    !contains(path.parentPath.parent, reader) ||
    anchorFor(path, component) !== anchor
  ) {
    return cannot("is not sure to be declared when the call runs");
  }
  if (writesTo(binding).some(({ certain }) => certain)) return cannot("may change during the render");
  return (
    refuseIfCompiled(path, context) ??
    refuseIfOrderMatters(initOf(path), hoisting) ??
    refuseToMove(path, path, hoisting)
  );
}
