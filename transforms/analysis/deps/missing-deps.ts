import type { Binding, NodePath } from "@babel/traverse";
import type { ArrayExpression } from "@babel/types";
import { cached } from "../../syntax/cache";
import { groupBy, remembering, startsWith } from "../../syntax/collections";
import { isCallee, isMember } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { childOf, childrenOf, upTo, withoutCasts } from "../../syntax/tree";
import { expressionsOf, type Guard, guardsOf } from "../control-flow/guards";
import { type Component, isPropsParameter } from "../react/components";
import { isMutated } from "../values/writes";
import { impuritiesIn } from "../values/effects";
import { isVolatile } from "../stability/volatility";
import { fingerprintOf } from "./fingerprint";
import { type Access, asAccess, type Read, readsIn, reliedOnProperties } from "./reads";
import { isReactive, isRestVariable, sourceOf } from "./variables";

/** The deps as an array literal, under `as const` too. */
export function asDepsArray(deps: NodePath | undefined): NodePath<ArrayExpression> | undefined {
  const array = deps && withoutCasts(deps);
  return array?.isArrayExpression() ? array : undefined;
}

export function elementsOf(array: NodePath<ArrayExpression>): NodePath[] {
  return childrenOf(array, "elements").filter(({ node }) => node);
}

/** A component's props, what is left of them in `...rest`, or the `props` that a hook is handed. */
export function holdsProps(binding: Binding | undefined, component: Component): boolean {
  if (!binding?.constant) return false;
  const isHandedOn = binding.kind === "param" && binding.identifier.name === "props";
  return isHandedOn || isPropsParameter(binding, component) || isRestVariable(binding);
}

/** The path that a dependency must be, or be a prefix of, to cover a read. */
export function propertiesToCover(read: Access, component: Component): string[] {
  // `props.onSave()` is a callback that came in, not a method of `props`.
  const isPropCall =
    read.use === "call" && read.properties.length === 1 && holdsProps(read.binding, component);
  return isPropCall ? read.properties : reliedOnProperties(read);
}

/** A dependency or an arm of one, with the conditions under which the dependency yields it. */
interface Listed {
  code: NodePath;
  conditions: string[];
}

function listedBy(dependency: NodePath): Listed[] {
  const withArms = (expression: NodePath): NodePath[] => {
    const path = withoutCasts(expression);
    const arms = path.isConditionalExpression()
      ? ["consequent", "alternate"]
      : path.isLogicalExpression()
        ? ["right"]
        : [];
    return [path, ...arms.flatMap((arm) => withArms(childOf(path, arm)))];
  };
  return withArms(dependency).map((code) => ({ code, conditions: conditionsAt(code, dependency) }));
}

const conditionsAt = (code: NodePath, boundary: NodePath): string[] =>
  guardsOf(code, boundary).map(conditionOf);

/** A text that is equal for guards that say the same. */
export function conditionOf(guard: Guard): string {
  const tests = expressionsOf(guard).map((test) => plainFingerprintOf(test));
  return [guard.kind, "holds" in guard && guard.holds, ...tests].join();
}

const plainFingerprintOf = cached((code: NodePath): string => fingerprintOf(code));

/** `[open && user.name]` says nothing about a `user.name` that is read while `open` is false. */
function appliesAt({ conditions }: Listed, place: NodePath, component: Component): boolean {
  const holding = conditions.length > 0 ? conditionsAt(place, component.path) : [];
  return conditions.every((condition) => holding.includes(condition));
}

/** Tells whether `deps` repeat an expression, or a larger one that it is part of. */
export function listingBy(deps: NodePath[], component: Component): (code: NodePath) => boolean {
  const byType = groupBy(deps.flatMap(listedBy), ({ code }) => typeOf(code));
  const isRepeated = (step: NodePath): boolean =>
    // `[user.save]` does not follow the `user` that `user.save()` runs on.
    !(isMember(step.node) && isCallee(step)) &&
    (byType.get(typeOf(step)) ?? []).some(
      (listed) =>
        plainFingerprintOf(listed.code) === plainFingerprintOf(step) && appliesAt(listed, step, component),
    );
  return (code) => [...upTo(code, component.path)].some(isRepeated);
}

const typeOf = ({ node }: NodePath): string => node.type.replace("Optional", "");

/** Tells whether a change in what a read yields is sure to change one of `deps`, if no object changes in place. */
export function coverageBy(deps: NodePath[], component: Component): (read: Access) => boolean {
  const paths = deps.flatMap(listedBy).map((listed) => ({ listed, path: asAccess(listed.code) }));
  const isListed = listingBy(deps, component);
  return (read) => {
    const needed = propertiesToCover(read, component);
    const isBelowListedPath = paths.some(
      ({ listed, path }) =>
        path?.name === read.name &&
        path.binding === read.binding &&
        startsWith(needed, path.properties) &&
        appliesAt(listed, read.end, component),
    );
    return isBelowListedPath || isListed(read.end);
  };
}

/** The reads of a render's variables that `deps` leave out. */
export function missingDependencies(value: NodePath, deps: NodePath[], component: Component): Read[] {
  const isCovered = coverageBy(deps, component);
  return readsIn(value).filter(
    (read) => isReactive(read.binding, component) && !contains(read.binding.path, value) && !isCovered(read),
  );
}

/** A read that makes the value depend on when it was computed, beyond what `deps` say. */
export function firstUntrackedRead(
  value: NodePath,
  deps: NodePath[],
  component: Component,
): Read | undefined {
  const isListed = listingBy(deps, component);
  const isCovered = coverageBy(deps, component);
  const untrackedIn = remembering(
    (code: NodePath): Read | undefined =>
      missingDependencies(code, deps, component).find((read) => !followsFromDeps(read)) ??
      readsIn(code).find((read) => !read.deferred && isVolatile(read, component) && !isListed(read.end)),
  );
  // With `[user.id]`, a `const id = user.id` is as good as listed.
  const followsFromDeps = ({ binding, end }: Read): boolean => {
    if (!binding?.constant) return false;
    const { path } = binding;
    const isEarlier = path.isVariableDeclarator() && path.node.init && endOf(path) <= startOf(end);
    if (!isEarlier || impuritiesIn(path).length > 0 || isMutated(binding, [])) return false;
    const source = sourceOf(binding);
    return (source !== undefined && isCovered(source)) || untrackedIn(path) === undefined;
  };
  return untrackedIn(value);
}
