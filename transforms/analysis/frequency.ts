import type { NodePath } from "@babel/traverse";
import { isLoop } from "@babel/types";
import type { Component } from "./components";
import { isCallee, isIteratorCall } from "./syntax";
import { defersCode, upTo, withCasts } from "./tree";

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

/** `(() => { … })()` */
export function isInvokedOnTheSpot(repeater: NodePath): boolean {
  return (
    repeater.isFunction() && !repeater.node.async && !repeater.node.generator && isCallee(withCasts(repeater))
  );
}
