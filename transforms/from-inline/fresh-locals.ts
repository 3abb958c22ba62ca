/** A local that is built anew in a render cannot be a dependency, so it gets a hook of its own. */
import type { Binding, NodePath } from "@babel/traverse";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { asAccess, readsIn, usesCallContext } from "../analysis/deps/reads";
import { initializerOf, isFreshObject, isLocalTo, isReactive } from "../analysis/deps/variables";
import { mutationsOf } from "../analysis/stability/mutation";
import { givesPrimitive } from "../analysis/stability/pure-calls";
import { impuritiesIn } from "../analysis/stability/purity";
import { isVolatile } from "../analysis/stability/volatility";
import { unique } from "../syntax/collections";
import { type Call, isCall, isHookCall, isHookDeps, looksLikeInlineCall } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { childOf, withoutCasts } from "../syntax/tree";
import { ownVariableOf } from "./find-sites";
import { anchorFor, guardsPassed, initOf, type Site } from "./site";

const BUILDS =
  /^(?:(?:Object|Array|ArrowFunction|Function|Class|New)Expression|FunctionDeclaration|JSX(?:Element|Fragment)|RegExpLiteral)$/;

const definitionOf = (binding: Binding): NodePath | undefined =>
  binding.path.isFunctionDeclaration() ? binding.path : initializerOf(binding);

function armsOf(expression: NodePath): NodePath[] {
  const path = withoutCasts(expression);
  const keys = path.isConditionalExpression()
    ? ["consequent", "alternate"]
    : path.isLogicalExpression()
      ? ["left", "right"]
      : [];
  return keys.length === 0 ? [path] : keys.flatMap((key) => armsOf(childOf(path, key)));
}

/** The listed variable that is a new literal in every render, so that the call never kept a value. */
export function alwaysNewDependencyOf({ listed, component }: Site): NodePath | undefined {
  return listed.find((dependency) => {
    const { binding, properties } = asAccess(dependency) ?? {};
    const definition =
      binding && properties?.length === 0 && isLocalTo(binding, component)
        ? definitionOf(binding)
        : undefined;
    return definition !== undefined && armsOf(definition).every(({ type }) => BUILDS.test(type));
  });
}

/** The locals that a site's hook would depend on, and that may be new although their inputs are not. */
export function freshLocalsOf(site: Site): { binding: Binding; isListed: boolean }[] {
  const { value, listed, component } = site;
  const locals = unique(
    readsIn(value).flatMap(({ binding }) => (isReactive(binding, component) ? [binding] : [])),
  );
  return locals.flatMap((binding) => {
    const definition = definitionOf(binding);
    if (!definition || endOf(definition) > startOf(value)) return [];
    const paths = listed.flatMap(readsIn).filter((read) => read.binding === binding);
    const arms = armsOf(definition);
    const isCopy = (arm: NodePath): boolean =>
      isCall(arm.node) &&
      !isHookCall(arm.node) &&
      !looksLikeInlineCall(arm.node) &&
      !givesPrimitive(arm as NodePath<Call>);
    const builds = arms.some(({ type }) => BUILDS.test(type));
    const isFresh =
      paths.length === 0
        ? builds || arms.some(isCopy)
        : builds &&
          !isFreshObject(definition) &&
          !definition.isFunction() &&
          paths.some(({ properties }) => properties.length === 0);
    return isFresh ? [{ binding, isListed: paths.length > 0 }] : [];
  });
}

/** The site that would keep a local's value, if keeping it changes nothing else. `reader` lends its deps. */
export function siteForLocal(binding: Binding, { listed, component }: Site): Site | undefined {
  const isFunction = binding.path.isFunctionDeclaration();
  const value = isFunction ? binding.path : initOf(binding.path);
  const isDeclaredFirst = (other: Binding | undefined): boolean =>
    !isReactive(other, component) || (other.constant && endOf(other.path) <= startOf(value));
  const isOnlyRead = (use: NodePath): boolean =>
    startOf(use) >= endOf(value) &&
    !(isHookDeps(use.parentPath as NodePath) && isHookCall((use.parentPath as NodePath).parent));
  const canKeep =
    runsOncePerRender(binding.path, component) &&
    (isFunction
      ? binding.scope.path.node === component.path.node &&
        !value.isFunctionDeclaration({ generator: true }) &&
        !usesCallContext(childOf(value, "body"))
      : ownVariableOf(value) === binding) &&
    impuritiesIn(value).length === 0 &&
    !mutationsOf(binding).some(({ certain }) => certain) &&
    referencesTo(binding).every(isOnlyRead) &&
    readsIn(value).every(
      (read) =>
        read.binding === binding ||
        (isDeclaredFirst(read.binding) && (read.deferred || !isVolatile(read, component))),
    );
  if (!canKeep) return undefined;
  const destination = { component, anchor: anchorFor(value, component) };
  const guards = guardsPassed(value, destination);
  return {
    ...destination,
    places: [value],
    key: binding.identifier.name,
    value,
    depsArgument: undefined,
    listed,
    guards,
    variable: binding,
  };
}
