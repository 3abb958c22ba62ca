import type { Binding, NodePath } from "@babel/traverse";
import { type Call, isCall, isHookCall, lastNameOf, looksLikeInlineCall } from "../../syntax/nodes";
import { childOf, findPaths, outcomesOf } from "../../syntax/tree";
import type { Component } from "../react/components";
import { isPureCall } from "../stability/purity";
import { asAccess } from "./reads";
import { isFreshObject, isLocalTo } from "./variables";

/** Whether a variable can hold a new object in a render where nothing else changed: `items || []`, `items = []`. */
export function mayBeRebuilt(
  binding: Binding | undefined,
  component: Component,
  seen = new Set<Binding>(),
): boolean {
  if (!binding || seen.has(binding) || !isLocalTo(binding, component)) return false;
  seen.add(binding);
  return expressionsGivenTo(binding)
    .flatMap(outcomesOf)
    .some((value) => isNewEachTime(value) || mayBeRebuilt(asAccess(value)?.binding, component, seen));
}

/** Whole expressions, also for a part of a pattern: a part of a new object may be new too. */
function expressionsGivenTo({ path, identifier, constantViolations }: Binding): NodePath[] {
  const defaults = findPaths(path, (node) => node.type === "AssignmentPattern" && node.left === identifier);
  const assignments = constantViolations.filter((write) => write.isAssignmentExpression());
  return [
    ...(path.isVariableDeclarator() && path.node.init ? [childOf(path, "init")] : []),
    ...[...defaults, ...assignments].map((holder) => childOf(holder, "right")),
  ];
}

function isNewEachTime(value: NodePath): boolean {
  const { node } = value;
  if (!isCall(node)) return isFreshObject(value);
  if (isHookCall(node) || looksLikeInlineCall(node)) return false;
  const isBuiltIn = !value.scope.getBinding(lastNameOf(node.callee) ?? "");
  const givesPrimitive =
    isBuiltIn &&
    isPureCall(value as NodePath<Call>) &&
    !/^(?:slice|concat|keys|values|entries|select|flatten|compose)$/.test(lastNameOf(node.callee) ?? "");
  return !givesPrimitive;
}
