import type { NodePath } from "@babel/traverse";
import { cached } from "../../syntax/cache";
import { isCall, isHookCall, looksLikeInlineCall } from "../../syntax/nodes";
import { contains, endOf, firstIndexWhere, type Range, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, withCasts } from "../../syntax/tree";
import { repeatersAround } from "../control-flow/repetition";
import { type Access, reliedOnProperties } from "../deps/reads";
import { initializerOf, isLocalTo, sourceOf } from "../deps/variables";
import type { Component } from "../react/components";
import { isMutated, writesAffecting } from "../values/writes";
import { impuritiesIn } from "../values/effects";
import { isConstantGlobal } from "../values/signatures";

/** Whether the value of an access can change while all of a render's variables stay the same. */
export function isVolatile(access: Access, component: Component): boolean {
  const { binding, properties } = access;
  if (properties.includes("current")) return true;
  if (!binding) return isChangingGlobal(access);
  if (isLocalTo(binding, component)) {
    return isMutated(binding, reliedOnProperties(access)) || isAliasOfMutated(access);
  }
  const isInstance = initializerOf(binding)?.isNewExpression() === true && looksInside(access);
  const isActedOn = writesAffecting(binding, reliedOnProperties(access)).some(
    ({ certain, at }) => certain || (at.key === "callee" && looksInside(access)),
  );
  return !binding.constant || isInstance || isActedOn;
}

export function isChangingGlobal({ name, properties, end: { key, parent } }: Access): boolean {
  // `new Date(stamp)` does not read the clock.
  const isFixedDate =
    name === "Date" && key === "callee" && parent.type === "NewExpression" && parent.arguments.length > 0;
  return !isConstantGlobal(name, properties) && !isFixedDate;
}

/** `const box = ref.current`, or an alias of an object that is changed under its other name. */
function isAliasOfMutated(access: Access): boolean {
  const source = access.binding && sourceOf(access.binding);
  if (!source?.binding || !looksInside(access)) return false;
  return (
    source.properties.includes("current") ||
    isMutated(source.binding, [...source.properties, ...reliedOnProperties(access)])
  );
}

/** Whether an access takes more from the variable than its identity. */
export function looksInside({ properties, end }: Access): boolean {
  const { parent, key } = withCasts(end);
  const isOpened = /Spread|TemplateLiteral/.test(parent.type) || key === "object" || isCall(parent);
  return properties.length > 0 || isOpened;
}

/** The first access that may have another value at the end of `range` than at its start. */
export function firstChangedIn<Found extends Access>(
  range: Range,
  accesses: Found[],
  component: Component,
): Found | undefined {
  return accesses.find((access) => {
    const { binding, properties } = access;
    if (!binding) return isChangingGlobal(access) && hasEffectsIn(range, component);
    const mutations = looksInside(access) ? writesAffecting(binding, reliedOnProperties(access)) : [];
    const isInRender = (at: NodePath): boolean =>
      contains(component.path, at) && !repeatersAround(at, component).some((around) => around.isFunction());
    const writes = [
      ...binding.constantViolations,
      ...mutations.filter(({ certain, at }) => certain || isInRender(at)).map(({ at }) => at),
    ];
    if (writes.some((at) => startOf(at) >= range.start && startOf(at) < range.end && isInRender(at))) {
      return true;
    }
    const isBuiltHere =
      looksInside(access) && /^(?:Object|Array|New)Expression$/.test(initializerOf(binding)?.type ?? "");
    const mayChangeInAnyCall =
      properties.includes("current") ||
      (isBuiltHere && isHandedOnIn(range, access)) ||
      writes.some((at) => !isInRender(at));
    return mayChangeInAnyCall && hasEffectsIn(range, component);
  });
}

/** `const first = take(queue)` */
function isHandedOnIn(range: Range, { binding }: Access): boolean {
  return referencesTo(binding).some(
    (reference) => reference.listKey === "arguments" && contains(range, reference),
  );
}

/** Whether the render calls or assigns anything in `range`, hooks and inline memo calls aside. */
export function hasEffectsIn(range: Range, component: Component): boolean {
  const effects = effectsOfRender(component);
  const next = effects[firstIndexWhere(effects, (effect) => startOf(effect) >= range.start)];
  return next !== undefined && endOf(next) <= range.end;
}

const effectsOfRender = cached((component: Component): NodePath[] =>
  impuritiesIn(childOf(component.path, "body")).filter(
    ({ node }) => !isHookCall(node) && !looksLikeInlineCall(node),
  ),
);
