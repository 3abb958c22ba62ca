/** Code that is right, but that React Compiler and its lint rules reject in the deps of a hook. */
import type { Binding, NodePath } from "@babel/traverse";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { type Access, accessFrom, eagerReadsIn, type Read } from "../analysis/deps/reads";
import { isLocalTo, isReactive } from "../analysis/deps/variables";
import type { Component } from "../analysis/react/components";
import { looksInsideNothing } from "../analysis/stability/pure-calls";
import type { Surroundings } from "../plan/plan";
import { unique } from "../syntax/collections";
import { type Call, isCall, isHookCall, isHookDeps, looksLikeInlineCall } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { containsOwn, withCasts, withoutCasts } from "../syntax/tree";
import { depthReadableEarly } from "./plain-fields";
import { initOf, type Site } from "./site";

export const isRefName = (name: string): boolean => /^ref$|Ref$/.test(name);

/** The object whose `.current` a function reads, if the compiler would not know it for a ref. */
export function refOwnerOf(read: Read, component: Component, context: Surroundings): NodePath | undefined {
  const depth = read.properties.indexOf("current");
  if (depth === -1 || !read.deferred || !isReactive(read.binding, component) || !read.binding.constant) {
    return undefined;
  }
  const needsName = depth > 0 ? depthReadableEarly(read, context) === depth : !isRefName(read.name);
  return needsName ? read.steps[depth] : undefined;
}

/** The value of a local, unless a hook gives it, which the compiler takes to be frozen. */
function ownValueOf(binding: Binding | undefined, component: Component): NodePath | undefined {
  if (
    !binding ||
    !isLocalTo(binding, component) ||
    !binding.path.isVariableDeclarator() ||
    !binding.path.node.init
  ) {
    return undefined;
  }
  const value = withoutCasts(initOf(binding.path));
  return isHookCall(value.node) || looksLikeInlineCall(value.node) ? undefined : value;
}

const isPrimitive = (value: NodePath): boolean =>
  /^(?:Binary|Unary)Expression$|Literal$/.test(value.type) ||
  (isCall(value.node) &&
    /^(?:Math|String|Number|Boolean)\b/.test(eagerReadsIn(value)[0]?.name ?? "") &&
    looksInsideNothing(value as NodePath<Call>));

/** The locals made by a call or a literal that a variable may be, or be part of. */
export function mutableSourcesOf(binding: Binding | undefined, component: Component): Binding[] {
  const value = ownValueOf(binding, component);
  if (!binding || !value || isPrimitive(value) || value.isFunction()) return [];
  const isMade = containsOwn(
    value.node,
    (node) => isCall(node) || /^(?:Object|Array|New)Expression$/.test(node.type),
  );
  const earlier = eagerReadsIn(value).filter(
    (read) => read.binding && endOf(read.binding.path) <= startOf(value),
  );
  return unique([
    ...(isMade ? [binding] : []),
    ...earlier.flatMap((read) => mutableSourcesOf(read.binding, component)),
  ]);
}

/** Where the render hands a variable to a call after the site's hook, which the compiler takes for a change. */
export function laterCallOn(binding: Binding, { anchor, component, places }: Site): NodePath | undefined {
  const siblings = Object.values(binding.scope.bindings).filter(({ path }) => path === binding.path);
  const isFrozen = siblings
    .flatMap(referencesTo)
    .some(
      (use) =>
        endOf(use) <= startOf(anchor) &&
        (isHookDeps(use.parentPath as NodePath) || (use.listKey === "arguments" && isHookCall(use.parent))),
    );
  if (isFrozen) return undefined;
  return siblings.flatMap(referencesTo).find((use) => {
    if (
      startOf(use) < startOf(anchor) ||
      !use.isIdentifier() ||
      !runsOncePerRender(use, component) ||
      places.some((place) => contains(place, use))
    ) {
      return false;
    }
    const { end, use: kind } = accessFrom(use);
    const { parent, listKey } = withCasts(end);
    return (
      !use.find(({ node }) => looksLikeInlineCall(node)) &&
      (kind === "call" || (listKey === "arguments" && !isHookCall(parent)))
    );
  });
}

/** A name for part of such a local would count as a dependency that "may be mutated later". A path does not. */
export const mayBeTakenForMutable = ({ binding }: Access, site: Site): boolean =>
  mutableSourcesOf(binding, site.component).some((source) => laterCallOn(source, site));
