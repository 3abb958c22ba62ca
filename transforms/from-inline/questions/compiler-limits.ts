/** Code that is right, but that React Compiler and its lint rules reject in the deps of a hook. */
import type { Binding, NodePath } from "@babel/traverse";
import { expressionsOf, type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { type Access, accessFrom, asAccess, type Read, readsIn } from "../../analysis/deps/reads";
import { initializerOf, isLocalTo, isReactive } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { writesTo } from "../../analysis/values/writes";
import { callsHook } from "../../analysis/values/effects";
import type { Surroundings } from "../../plan/plan";
import { startsWith } from "../../syntax/collections";
import { isHookCall, isHookDeps, isOptionalStep, looksLikeInlineCall } from "../../syntax/nodes";
import { endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { withCasts } from "../../syntax/tree";
import type { Site } from "../model/site";
import { depthReadableEarly } from "./plain-fields";

export const isRefName = (name: string): boolean => /^ref$|Ref$/.test(name);

/** Whether a function reads `.current` of something that the compiler would not know for a ref. */
export function needsRefName({ binding, name, properties, deferred }: Read, component: Component): boolean {
  const depth = properties.indexOf("current");
  return depth !== -1 && deferred && isReactive(binding, component) && (depth > 0 || !isRefName(name));
}

/** The object in such a read, if it can get a name during render. */
export function refOwnerOf(read: Read, component: Component, context: Surroundings): NodePath | undefined {
  const depth = read.properties.indexOf("current");
  const canBeNamed =
    needsRefName(read, component) && read.binding?.constant && depthReadableEarly(read, context) === depth;
  return canBeNamed ? read.steps[depth] : undefined;
}

/**
 * Whether the render makes a variable, and later gives it to a call. A hook that lists a path
 * freezes the variable. One that lists a copy of the field leaves it open, and the compiler rejects that.
 */
export function isGivenToLaterCall(binding: Binding | undefined, site: Site): boolean {
  const value = binding && isLocalTo(binding, site.component) ? initializerOf(binding) : undefined;
  if (!value || isHookCall(value.node) || looksLikeInlineCall(value.node) || asAccess(value)) return false;
  return referencesTo(binding).some((use) => {
    if (!use.isIdentifier() || !runsAfter(use, site) || use.find(({ node }) => looksLikeInlineCall(node))) {
      return false;
    }
    const { end, use: kind } = accessFrom(use);
    const { parent, listKey } = withCasts(end);
    return kind === "call" || (listKey === "arguments" && !isHookCall(parent));
  });
}

/** Where the render reads `user.name`, the compiler infers `user.id` for a function's `user?.id`, and finds it unlisted. */
export function isNeedlesslyOptional({ binding, steps, properties }: Access, component: Component): boolean {
  const readsThrough = (use: NodePath, depth: number): boolean => {
    const other = accessFrom(use);
    return (
      startsWith(other.properties, properties.slice(0, depth)) &&
      other.steps[depth + 1]?.isMemberExpression() === true &&
      isTakenForCertain(use, binding, component)
    );
  };
  return steps
    .slice(1)
    .some(
      (step, depth) =>
        isOptionalStep(step) &&
        referencesTo(binding).some((use) => use.isIdentifier() && readsThrough(use, depth)),
    );
}

/** The compiler counts on a handler being called, unless the hook will test the variable first. */
function isTakenForCertain(use: NodePath, variable: Binding | undefined, component: Component): boolean {
  const fn = use.getFunctionParent() as NodePath;
  const testsVariable = (guard: Guard): boolean =>
    expressionsOf(guard)
      .flatMap(readsIn)
      .some(({ binding }) => binding === variable);
  return (
    guardsOf(use, fn).length === 0 &&
    (fn.node === component.path.node ||
      (runsOncePerRender(fn, component) && !guardsOf(fn, component.path).some(testsVariable)))
  );
}

/** A hook freezes what its function names, so the render may not assign that later. A copy under another name is free. */
export function changesAfter({ binding, properties }: Access, site: Site): boolean {
  const mutations =
    binding && properties.length > 0 ? writesTo(binding).filter(({ certain }) => certain) : [];
  const writes = [...(binding?.constantViolations ?? []), ...mutations.map(({ at }) => at)];
  return writes.some((write) => runsAfter(write, site));
}

const runsAfter = (code: NodePath, { anchor, component }: Site): boolean =>
  startOf(code) >= startOf(anchor) && runsOncePerRender(code, component);

/** The compiler cannot memoize a list whose methods are called on both sides of a hook, nor what depends on it. */
export function isUsedAcrossHook(binding: Binding, { anchor }: Site): boolean {
  const uses = referencesTo(binding).filter((use) => use.isIdentifier() && endOf(use) <= startOf(anchor));
  const hooks = (anchor.inList ? anchor.getAllPrevSiblings() : []).filter(
    (statement) => startOf(statement) >= endOf(binding.path) && callsHook(statement),
  );
  const isFrozenBefore = (call: NodePath): boolean =>
    uses.some((use) => isHookDeps(use.parentPath as NodePath) && startOf(use) < startOf(call));
  return uses.some(
    (use) =>
      accessFrom(use).use === "call" &&
      hooks.some((hook) => endOf(hook) <= startOf(use)) &&
      !isFrozenBefore(use),
  );
}
