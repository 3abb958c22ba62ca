import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { cached } from "../../syntax/cache";
import { groupBy, startsWith } from "../../syntax/collections";
import { isInType, isMember, lastNameOf, type Member } from "../../syntax/nodes";
import { contains, endOf, type Range } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, defersCode, findPaths, upTo, withCasts, withoutCasts } from "../../syntax/tree";
import { type Access, accessFrom, asAccess } from "../deps/reads";
import { initializerOf, isFreshObject, isLocalTo, isRestVariable, isStable } from "../deps/variables";
import { type Component, isPropsParameter } from "../react/components";
import { isMutated } from "../values/writes";
import { type Guard, guardsFromParent, guardsOf } from "./guards";

/** Answers whether `variable.a.b` is certain to be neither null nor undefined. */
export type IsDefined = (binding: Binding | undefined, properties: string[]) => boolean;

/**
 * What is certain at `place`: by declaration, by a guard, or because the render has already read through it.
 * `extraGuards` are taken to hold there as well.
 */
export function definedAt(place: NodePath, component: Component, extraGuards: Guard[] = []): IsDefined {
  const proven = [...guardsOf(place, component.path), ...extraGuards].flatMap(provenBy);
  return (binding, properties) => {
    if (!binding || properties.includes("current")) return false;
    const isLocal = isLocalTo(binding, component);
    if (!isLocal && !doubtedPaths(binding).has(properties.join("."))) {
      return binding.constant && !isMutated(binding, properties);
    }
    if (properties.length === 0 && isAlwaysObject(binding, component)) return true;
    if (!binding.constant || (properties.length > 0 && isMutated(binding, properties))) return false;
    if (proven.some((access) => access.binding === binding && startsWith(access.properties, properties))) {
      return true;
    }
    const regions = regionsAfterDereference(binding).get(properties.join("."));
    return regions?.some((region) => contains(region, place)) ?? false;
  };
}

/** The paths below a variable that the file tests or reads with `?.`, and so takes to be optional. */
const doubtedPaths = cached((binding: Binding): Set<string> => {
  const isTested = (step: NodePath): boolean => {
    const { parent, key } = withCasts(step);
    if (isMember(parent)) return parent.optional === true;
    if (parent.type === "BinaryExpression") return isNullish(parent.right);
    return key === "test" || parent.type === "LogicalExpression" || parent.type === "UnaryExpression";
  };
  const accesses = referencesTo(binding)
    .filter((use) => use.isIdentifier())
    .map((use) => accessFrom(use));
  return new Set(
    accesses.flatMap(({ steps, properties }) =>
      steps.flatMap((step, depth) => (isTested(step) ? [properties.slice(0, depth).join(".")] : [])),
    ),
  );
});

/** Adds what is certain once `reads` have been evaluated without throwing. */
export function alsoAfter(reads: Access[], isDefined: IsDefined): IsDefined {
  return (binding, properties) =>
    isDefined(binding, properties) ||
    reads.some(
      (read) =>
        read.binding === binding &&
        startsWith(read.properties, properties) &&
        dereferencedSteps(read) > properties.length,
    );
}

function isAlwaysObject(binding: Binding, component: Component): boolean {
  const value = initializerOf(binding);
  return (
    isPropsParameter(binding, component) ||
    isStable(binding) ||
    (binding.constant && isRestVariable(binding)) ||
    (value !== undefined && isFreshObject(value))
  );
}

/** The paths that a guard shows to be neither null nor undefined. */
export function provenBy(guard: Guard): Access[] {
  if (guard.kind !== "test") return [];
  const test = withoutCasts(guard.at);
  const accessIn = (path: NodePath): Access[] => [asAccess(path) ?? []].flat();
  if (test.isCallExpression()) {
    const [argument] = test.get("arguments");
    const provesArgument = /^(?:isArray|Boolean)$/.test(lastNameOf(test.node.callee) ?? "");
    return guard.holds && argument && provesArgument ? accessIn(argument) : [];
  }
  if (!test.isBinaryExpression()) return guard.holds ? accessIn(test) : [];

  const { operator, right } = test.node;
  const left = childOf(test, "left");
  if (operator === "instanceof") return guard.holds ? accessIn(left) : [];
  if (isNullish(right)) return operator === (guard.holds ? "!=" : "==") ? accessIn(left) : [];
  if (operator !== (guard.holds ? "===" : "!==") || right.type !== "StringLiteral") return [];
  if (!left.isUnaryExpression({ operator: "typeof" })) return accessIn(left);
  return /^(?:object|undefined)$/.test(right.value) ? [] : accessIn(childOf(left, "argument"));
}

export const isNullish = (node: t.Node): boolean =>
  node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined");

/** How many leading steps of an access would have thrown had they been null: 2 for both `a.b.c` and `a.b.c?.d`. */
function dereferencedSteps({ steps }: Access): number {
  const firstSafe = steps.findIndex((step) => {
    const { parent, key } = withCasts(step);
    return !(
      key === "object" &&
      (parent.type === "MemberExpression" || parent.type === "JSXMemberExpression")
    );
  });
  return firstSafe === -1 ? steps.length : firstSafe;
}

/** For each path below a variable, the stretches of code that run only after it was read through. */
const regionsAfterDereference = cached((binding: Binding): Map<string, Range[]> => {
  const facts = referencesTo(binding)
    .filter((reference) => reference.isIdentifier() && !isInType(reference))
    .map((reference) => accessFrom(reference))
    .flatMap((access) => {
      const region = { start: endOf(access.end), end: endOf(unconditionalRegion(access.end)) };
      const length = dereferencedSteps(access);
      return Array.from({ length }, (_, depth) => ({
        name: access.properties.slice(0, depth).join("."),
        ...region,
      }));
    });
  return groupBy(facts, ({ name }) => name);
});

/** The largest node that cannot complete without evaluating `path`. */
function unconditionalRegion(path: NodePath): NodePath {
  for (const step of upTo(path)) {
    if (!step.parentPath || step.isBlockStatement() || guardsFromParent(step).length > 0) return step;
  }
  return path;
}

/** The property reads that evaluating `expression` makes on something that may be null. */
export function riskyDereferences(expression: NodePath, isDefined: IsDefined): NodePath<Member>[] {
  const members = findPaths<Member>(
    expression,
    (node) => isMember(node) && !node.optional,
    (node) => !defersCode(node),
  );
  return members.filter((member) => {
    const object = childOf(member, "object");
    const access = asAccess(object);
    if (!access) return !isFreshObject(object) && !object.isLiteral();
    const isBuiltIn = !access.binding && access.properties.length === 0;
    const isGuardedInside = guardsOf(member, expression)
      .flatMap(provenBy)
      .some(
        (proven) => proven.binding === access.binding && startsWith(proven.properties, access.properties),
      );
    return !isBuiltIn && !isGuardedInside && !isDefined(access.binding, access.properties);
  });
}

/** `x in y`, `[...y]`, `x instanceof y` and `y * 2n` throw on a missing `y`, and no `?.` can prevent that. */
export function hasOtherThrowingOperation(expression: NodePath): boolean {
  const throws = (node: t.Node, parent: t.Node): boolean =>
    (node.type === "BinaryExpression" && (node.operator === "in" || node.operator === "instanceof")) ||
    (node.type === "SpreadElement" && parent.type !== "ObjectExpression") ||
    (node.type === "BigIntLiteral" && parent.type === "BinaryExpression") ||
    node.type === "JSXMemberExpression";
  return findPaths(expression, throws, (node) => !defersCode(node)).length > 0;
}
