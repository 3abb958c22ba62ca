import type { NodePath } from "@babel/traverse";
import { isLoop, type Node } from "@babel/types";
import { attributeHolding, attributeName, isCallee, isHandlerName, isIteratorCall } from "../../syntax/nodes";
import { startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { defersCode, upTo, withCasts } from "../../syntax/tree";
import type { Component } from "../react/components";

/** The loops and functions between a component and `path`, innermost first. With none it runs at most once per render. */
export function repeatersAround(path: NodePath, component: Component): NodePath[] {
  const repeaters: NodePath[] = [];
  for (const { parentPath, key } of upTo(path, component.path)) {
    if (!parentPath || parentPath.node === component.path.node) break;
    // `for (const x of once)` and `for (once; ; )`
    const isRepeated = isLoop(parentPath.node)
      ? key !== "right" && key !== "init"
      : defersCode(parentPath.node);
    if (isRepeated) repeaters.push(parentPath);
  }
  return repeaters;
}

export const runsOncePerRender = (path: NodePath, component: Component): boolean =>
  repeatersAround(path, component).length === 0;

/** A loop, or the callback of `items.map(…)`. */
export function isList(repeater: NodePath): boolean {
  const holder = withCasts(repeater);
  return isLoop(repeater.node) || (holder.listKey === "arguments" && isIteratorCall(holder.parent));
}

/** A render prop or a local `renderRow`, as opposed to a handler, an effect or a function that a hook remembers. */
export function isRenderFunction(repeater: NodePath): boolean {
  if (!repeater.isFunction() || repeater.node.async || repeater.node.generator) return false;
  const holder = withCasts(repeater);
  const attribute = attributeHolding(holder);
  if (attribute) {
    return attributeName(attribute.node) !== "ref" && !isHandlerName(attributeName(attribute.node));
  }
  if (holder.parent.type === "JSXExpressionContainer" || isCallee(holder)) return true;
  const id = repeater.isFunctionDeclaration()
    ? repeater.node.id
    : holder.parent.type === "VariableDeclarator"
      ? holder.parent.id
      : undefined;
  return id?.type === "Identifier" && !/^(?:handle|on)[A-Z]/.test(id.name);
}

/** Where a function is used under the name that it is declared with. */
export function usesOfHelper({ node, parent, parentPath }: NodePath): NodePath[] {
  const id =
    node.type === "FunctionDeclaration"
      ? node.id
      : parent.type === "VariableDeclarator"
        ? parent.id
        : undefined;
  return referencesTo(id?.type === "Identifier" ? parentPath?.scope.getBinding(id.name) : undefined);
}

/** Whether a function declaration is used above `place`, which hoisting allows, directly or through another. */
export function isUsedAbove(helper: NodePath, place: NodePath, seen = new Set<Node>()): boolean {
  const name = helper.isFunctionDeclaration() ? helper.node.id?.name : undefined;
  if (name === undefined || seen.has(helper.node)) return false;
  seen.add(helper.node);
  return referencesTo(helper.parentPath?.scope.getBinding(name)).some(
    (use) =>
      startOf(use) < startOf(place) ||
      [...upTo(use)].some((user) => startOf(user) >= startOf(place) && isUsedAbove(user, place, seen)),
  );
}

/** `(() => { … })()` */
export function isInvokedOnTheSpot(repeater: NodePath): boolean {
  return (
    repeater.isFunction() && !repeater.node.async && !repeater.node.generator && isCallee(withCasts(repeater))
  );
}
