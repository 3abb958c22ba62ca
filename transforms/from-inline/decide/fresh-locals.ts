/** A local that is built anew in a render cannot be a dependency, so it gets a hook of its own. */
import type { Binding, NodePath } from "@babel/traverse";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { firstUntrackedRead } from "../../analysis/deps/missing-deps";
import {
  type Access,
  asAccess,
  type Read,
  readsIn,
  reliedOnProperties,
  usesCallContext,
} from "../../analysis/deps/reads";
import {
  definitionOf,
  initializerOf,
  isFreshObject,
  isLocalTo,
  isReactive,
  isStable,
} from "../../analysis/deps/variables";
import { reactCallName } from "../../analysis/modules/imports";
import type { Component } from "../../analysis/react/components";
import { isMutated, writesTo } from "../../analysis/values/writes";
import { cheapCallAt } from "../../analysis/values/signatures";
import { callsHook, impuritiesIn } from "../../analysis/values/effects";
import { isVolatile } from "../../analysis/stability/volatility";
import type { Surroundings } from "../../plan/plan";
import { unique } from "../../syntax/collections";
import { isCall, isHookCall, isHookDeps, looksLikeInlineCall } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, withoutCasts } from "../../syntax/tree";
import type { Progress } from "../model/declarations";
import { anchorFor, bindingsOf, type Declarator, guardsPassed, initOf, type Site } from "../model/site";
import { isUsedAcrossHook } from "../questions/compiler-limits";
import { isNamedAsText } from "../questions/known-calls";
import { isRepeatable, mayChangeInstance } from "../questions/repeatable";
import { ownVariableOf } from "./find-sites";

const BUILDS =
  /^(?:(?:Object|Array|ArrowFunction|Function|Class|New)Expression|FunctionDeclaration|JSX(?:Element|Fragment)|RegExpLiteral)$/;

function armsOf(expression: NodePath): NodePath[] {
  const path = withoutCasts(expression);
  const keys = path.isConditionalExpression()
    ? ["consequent", "alternate"]
    : path.isLogicalExpression()
      ? ["left", "right"]
      : [];
  return keys.length === 0 ? [path] : keys.flatMap((key) => armsOf(childOf(path, key)));
}

/** A listed variable that is new in every render, so that the call never kept a value, and that React's tools reject. */
export function alwaysNewDependencyOf(site: Site, { unwrapped }: Progress): NodePath | undefined {
  return site.listed.find((dependency) => {
    const binding = dependency.isIdentifier() ? asAccess(dependency)?.binding : undefined;
    const definition = binding && isLocalTo(binding, site.component) ? definitionOf(binding) : undefined;
    if (!binding || !definition) return false;
    const value = unwrapped.has(definition.node) ? childOf(definition, "arguments.0") : definition;
    return (
      armsOf(value).every(({ type }) => BUILDS.test(type)) ||
      (isFreshObject(value) && isUsedAcrossHook(binding, site))
    );
  });
}

/** A call whose result may be a new object each time. */
const isCopy = (arm: NodePath): boolean =>
  isCall(arm.node) &&
  !isHookCall(arm.node) &&
  !looksLikeInlineCall(arm.node) &&
  !depsOfMemoized(arm) &&
  cheapCallAt(arm)?.returns !== "primitive" &&
  !isNamedAsText(arm);

/** The locals that a site's hook must list although its call did not, and that are new in every render. */
export function unlistedFreshLocalsOf(site: Site): Binding[] {
  return unlistedLocalsOf(site).filter((binding) =>
    armsOf(definitionOf(binding) as NodePath).some((arm) => BUILDS.test(arm.type) || isCopy(arm)),
  );
}

/** The locals that the site reads but does not list, and whose calls have lost their memoization. */
export const unlistedUnwrappedOf = (site: Site, { unwrapped }: Progress): Binding[] =>
  unlistedLocalsOf(site).filter((binding) => unwrapped.has((definitionOf(binding) as NodePath).node));

const unlistedLocalsOf = (site: Site): Binding[] =>
  localsOf(site).filter((binding) => !site.listed.flatMap(readsIn).some((read) => read.binding === binding));

/** A local that the site reads, that the lint rule sees to be built in the render, and that has no hook. */
export function unkeptLiteralOf(site: Site, { variables }: Progress): Binding | undefined {
  return localsOf(site).find(
    (binding) =>
      variables.get(binding)?.kind !== "hook" &&
      armsOf(definitionOf(binding) as NodePath).some(({ type }) => BUILDS.test(type)),
  );
}

const localsOf = ({ value, component }: Site): Binding[] =>
  unique(
    readsIn(value).flatMap(({ binding }) =>
      isReactive(binding, component) && endOf(definitionOf(binding) ?? value) <= startOf(value)
        ? [binding]
        : [],
    ),
  );

/** The locals that React's tools accept as inputs of the site's hook only once they have a hook too. */
export function localsToKeepFor(site: Site): Binding[] {
  const { value, listed, depsArgument } = site;
  const whole = localsOf(site).filter((binding) =>
    listed.some((one) => one.isIdentifier({ name: binding.identifier.name })),
  );
  // As in `const rows = data ?? []`.
  const sometimesNew = whole.filter((binding) => {
    const arms = armsOf(definitionOf(binding) as NodePath).map(({ type }) => BUILDS.test(type));
    return arms.includes(true) && arms.includes(false);
  });
  // Under deps that leave something out, a local is meant to be old.
  const isTracked = !depsArgument || !firstUntrackedIn(value, site);
  return [...sometimesNew, ...(isTracked ? unlistedFreshLocalsOf(site) : [])];
}

/** Whether only the site uses a local, and takes it anew just when the local's own inputs change. */
function isKeptAlreadyBy({ value, listed, depsArgument, component }: Site, binding: Binding): boolean {
  const call = callFollowingFrom(listed, binding, component);
  return (
    call !== undefined &&
    depsArgument !== undefined &&
    referencesTo(binding).every((use) => contains(value, use)) &&
    listed.map(asAccess).every((path) => path && readsIn(call).some((read) => isSamePath(read, path)))
  );
}

const isSamePath = (read: Read, { binding, properties }: Access): boolean =>
  read.binding === binding && reliedOnProperties(read).join() === properties.join();

/** The deps of `useMemo(…)`, `useCallback(…)` or an inline call, whose object may have any name. */
function depsOfMemoized(value: NodePath | undefined): NodePath | undefined {
  if (!value || !isCall(value.node)) return undefined;
  const owner = asAccess(childOf(value, "callee"))?.binding;
  const isMemoized =
    looksLikeInlineCall(value.node) ||
    (owner !== undefined && isStable(owner)) ||
    /^use(?:Memo|Callback)$/.test(reactCallName(value) ?? "");
  return isMemoized ? childrenOf(value, "arguments")[1] : undefined;
}

/** The `format(id)` of `const label = format(id)`, if the deps track all that it reads. */
function callFollowingFrom(
  listed: NodePath[],
  binding: Binding | undefined,
  component: Component,
): NodePath | undefined {
  const call = binding && isLocalTo(binding, component) ? initializerOf(binding) : undefined;
  if (!call || !isCall(call.node) || callsHook(call) || depsOfMemoized(call)) return undefined;
  // An object gets a hook. A text is listed as it is, so it must be the same in every render.
  const isSteady = isCopy(call) || impuritiesIn(call).every(isNamedAsText);
  return isSteady && !firstUntrackedRead(call, listed, component) ? call : undefined;
}

/** The site that would keep a local's value, if keeping it changes nothing else. `reader` lends its deps. */
export function siteForLocal(binding: Binding, reader: Site, context: Surroundings): Site | undefined {
  const { listed, component } = reader;
  const isFunction = binding.path.isFunctionDeclaration();
  const value = isFunction ? binding.path : initOf(binding.path);
  if (!value.node) return undefined;
  const destination = { component, anchor: anchorFor(value, component) };
  const guards = guardsPassed(value, destination);
  const declared = isFunction ? [binding] : bindingsOf(binding.path as Declarator);
  // A pattern gets its hook where it stands: `const [first, last] = useMemo(…)`.
  const isTakenApart =
    !isFunction &&
    childOf(binding.path, "id").isPattern() &&
    guards.length === 0 &&
    declared.every(({ constant }) => constant);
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
      : isTakenApart || ownVariableOf(value) === binding) &&
    (isKeptAlreadyBy(reader, binding) ||
      (isRepeatable(value, context) && !declared.some((one) => mayChangeInstance(one, value)))) &&
    !declared.flatMap(writesTo).some(({ certain }) => certain) &&
    declared.flatMap(referencesTo).every(isOnlyRead) &&
    readsIn(value).every(
      (read) =>
        read.binding === binding ||
        (isDeclaredFirst(read.binding) && (read.deferred || !isVolatile(read, component))),
    );
  if (!canKeep) return undefined;
  return {
    ...destination,
    places: [value],
    key: binding.identifier.name,
    value,
    depsArgument: undefined,
    listed,
    guards,
    variable: isTakenApart ? undefined : binding,
  };
}

/** A read that the site's deps do not track. A local function, call or memoized value is as good as listed if all that it reads is. */
export function firstUntrackedIn(code: NodePath, site: Site): Read | undefined {
  const derived = readsIn(code).filter(({ binding }) => {
    const deps =
      binding && isLocalTo(binding, site.component) ? depsOfMemoized(initializerOf(binding)) : undefined;
    if (deps) return endOf(deps) <= startOf(code) && !firstUntrackedIn(deps, site);
    const call = callFollowingFrom(site.listed, binding, site.component);
    if (binding && call) return endOf(call) <= startOf(code) && !isMutated(binding, []);
    const isAbove =
      binding?.path.isFunctionDeclaration() &&
      isLocalTo(binding, site.component) &&
      endOf(binding.path) <= startOf(code);
    return binding && isAbove && !firstUntrackedIn(binding.path, site);
  });
  return firstUntrackedRead(
    code,
    [...site.listed, ...derived.map(({ steps }) => steps[0] as NodePath)],
    site.component,
  );
}
