/**
 * A local that is built anew in a render is no use as a dependency, so it gets a hook of its own:
 *
 *   const rows = data ?? [];   →   const rows = useMemo(() => data ?? [], [data]);
 */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { coverageBy, firstUntrackedRead } from "../../analysis/deps/missing-deps";
import {
  type Access,
  accessFrom,
  asAccess,
  eagerReadsIn,
  type Read,
  readsIn,
  reliedOnProperties,
  usesCallContext,
} from "../../analysis/deps/reads";
import { definitionOf, initializerOf, isLocalTo, isReactive, isStable } from "../../analysis/deps/variables";
import { obstacleInCode } from "../../analysis/proof/self-contained";
import { isVolatile } from "../../analysis/stability/volatility";
import { callsHook, impuritiesIn } from "../../analysis/values/effects";
import { valueAt } from "../../analysis/values/paths";
import { rebuildersOf } from "../../analysis/values/rebuilt";
import { cheapCallAt, signatureOf } from "../../analysis/values/signatures";
import { sourcesOf } from "../../analysis/values/sources";
import { isMutated } from "../../analysis/values/writes";
import type { Context, Surroundings } from "../../plan/plan";
import { remembering, unique } from "../../syntax/collections";
import { formSelectedBy, isCall, isDepsArray, isHookCall, isHookDeps } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, containsOwn, withoutCasts } from "../../syntax/tree";
import type { Decided, Hoisting } from "../decided";
import { anchorFor, bindingsOf, type Declarator, guardsPassed, initOf, type Site } from "../site";
import { isNamedAsText } from "../types/results";
import { ownVariableOf } from "./sites";

export const valueOfLocal = ({ path }: Binding): NodePath =>
  path.isFunctionDeclaration() ? path : childOf(path, "init");

/** The expressions that may give a local its value. */
function armsOf(expression: NodePath | undefined): NodePath[] {
  const path = expression && withoutCasts(expression);
  if (path?.isLogicalExpression()) return ["left", "right"].flatMap((key) => armsOf(childOf(path, key)));
  if (path?.isConditionalExpression()) {
    return ["consequent", "alternate"].flatMap((key) => armsOf(childOf(path, key)));
  }
  return path ? [path] : [];
}

/** What the lint rule takes for a new object. */
const isLiteralObject = ({ type }: NodePath): boolean =>
  /^(?:(?:Object|Array|ArrowFunction|Function|Class|New)Expression|FunctionDeclaration|JSX(?:Element|Fragment)|RegExpLiteral)$/.test(
    type,
  );

/** A call whose result may be a new object each time. */
const mayGiveNewObject = (arm: NodePath): boolean =>
  isCall(arm.node) &&
  !isHookCall(arm.node) &&
  !depsOfMemoized(arm) &&
  cheapCallAt(arm)?.returns !== "primitive" &&
  !isNamedAsText(arm);

const isRebuilt = (local: Binding): boolean =>
  armsOf(definitionOf(local)).some((arm) => isLiteralObject(arm) || mayGiveNewObject(arm));

/** The deps of `useMemo(…)`, `useCallback(…)` or an inline call, whose object may have any name. */
function depsOfMemoized(value: NodePath): NodePath | undefined {
  if (!isCall(value.node) || formSelectedBy(value.node.callee) === "handler") return undefined;
  const owner = asAccess(childOf(value, "callee"))?.binding;
  const isMemoized = signatureOf(value)?.returns === "memoized" || (owner !== undefined && isStable(owner));
  return isMemoized ? childrenOf(value, "arguments")[1] : undefined;
}

/** The locals from above that the site's value reads. */
const localsOf = ({ value, component }: Site): Binding[] =>
  unique(readsIn(value).map(({ binding }) => binding)).filter(
    (binding): binding is Binding =>
      isReactive(binding, component) && endOf(definitionOf(binding) ?? value) <= startOf(value),
  );

/** A function that reads nothing of the render. The lint rule wants it listed only once it has a hook. */
export function capturesNothing(local: Binding, { component }: Site): boolean {
  const definition = definitionOf(local);
  // The calls on a memo object turn into reads of their hooks.
  const isMemoObject = (binding: Binding): boolean => isStable(binding) && !signatureOf(initOf(binding.path));
  const isCaptured = ({ binding }: Read): boolean =>
    binding !== undefined && (isMemoObject(binding) || isReactive(binding, component));
  return (
    definition?.isFunction() === true && !usesCallContext(definition) && !readsIn(definition).some(isCaptured)
  );
}

const unlistedLocalsOf = (site: Site): Binding[] =>
  localsOf(site).filter(
    (local) =>
      !site.listed.flatMap(readsIn).some(({ binding }) => binding === local) && !capturesNothing(local, site),
  );

/** A listed variable that the lint rule would fault, and that is new in every render, so that the call never kept a value. */
export function alwaysNewDependencyOf(site: Site, { decided, context }: Hoisting): NodePath | undefined {
  return site.listed.find((dependency) => {
    const binding = dependency.isIdentifier() ? asAccess(dependency)?.binding : undefined;
    const definition = binding && isLocalTo(binding, site.component) ? definitionOf(binding) : undefined;
    if (!definition) return false;
    const arms = armsOf(
      decided.unwrapped.has(definition.node) ? decided.unwrapped.get(definition.node) : definition,
    );
    return (
      arms.some(isLiteralObject) && arms.every((arm) => isLiteralObject(arm) || alwaysBuilds(arm, context))
    );
  });
}

/** A call of which every result is seen to be built on the spot. */
function alwaysBuilds(arm: NodePath, { project }: Surroundings): boolean {
  const sources = mayGiveNewObject(arm) ? sourcesOf(valueAt(arm), project) : [];
  return sources.length > 0 && sources.every(({ at }) => rebuildersOf(valueAt(arm), project).includes(at));
}

/** Whether the site reads a local that the lint rule sees to be built in the render, and that has no hook. */
export const readsUnkeptLiteral = (site: Site, { variables }: Decided): boolean =>
  localsOf(site).some(
    (local) => variables.get(local)?.kind !== "hook" && armsOf(definitionOf(local)).some(isLiteralObject),
  );

/** The locals that the site's hook must list although its call did not, and that nothing keeps between renders. */
export const unkeptLocalsOf = (site: Site, { unwrapped, variables }: Decided): Binding[] =>
  unlistedLocalsOf(site).filter(
    (local) =>
      unwrapped.has((definitionOf(local) as NodePath).node) ||
      (isRebuilt(local) && variables.get(local)?.kind !== "hook"),
  );

/** The locals that a call or a literal makes, and that the value reads or is computed from. */
export function madeLocalsBehind({ value, component }: Site): Binding[] {
  const locals = new Set<Binding>();
  const codes = [value];
  for (const code of codes) {
    for (const { binding } of readsIn(code)) {
      const isComputed =
        isReactive(binding, component) && binding.path.isVariableDeclarator() && binding.path.node.init;
      if (!isComputed || locals.has(binding) || callsHook(valueOfLocal(binding))) continue;
      locals.add(binding);
      codes.push(valueOfLocal(binding));
    }
  }
  // A hook around a mere read would pass too, but nobody would write it.
  return [...locals].filter((local) =>
    armsOf(valueOfLocal(local)).some(
      (arm) => isLiteralObject(arm) || (mayGiveNewObject(arm) && signatureOf(arm)?.returns !== "primitive"),
    ),
  );
}

/** The locals that get a hook for the sake of `sites`, and those that get one for the sake of these. */
export function findLocalSites(sites: Site[], context: Context): Site[] {
  const readers = new Set(sites);
  const found = new Map<t.Node, Site>();
  for (const reader of readers) {
    const frozen =
      context.fallbacks.get(startOf(reader.places[0])) === "frozen" ? madeLocalsBehind(reader) : [];
    for (const local of [...localsToKeepFor(reader), ...frozen]) {
      const site = found.has(local.path.node) ? undefined : siteForLocal(local, reader, context);
      if (site) readers.add(found.set(local.path.node, site).get(local.path.node) as Site);
    }
  }
  return [...found.values()];
}

function localsToKeepFor(site: Site): Binding[] {
  const isListedAndSometimesNew = (local: Binding): boolean =>
    site.listed.some((one) => one.isIdentifier({ name: local.identifier.name })) &&
    unique(armsOf(definitionOf(local)).map(isLiteralObject)).length > 1;
  // Under deps that leave something out, a local is meant to be old.
  const unlisted = site.depsArgument && firstUntrackedIn(site) ? [] : unlistedLocalsOf(site);
  return [...localsOf(site).filter(isListedAndSometimesNew), ...unlisted.filter(isRebuilt)];
}

/** The site that would keep a local's value, if keeping it changes nothing else. `reader` lends its deps. */
function siteForLocal(binding: Binding, reader: Site, { project }: Surroundings): Site | undefined {
  const { listed, component } = reader;
  const { path, identifier } = binding;
  const value = valueOfLocal(binding);
  const destination = { component, anchor: anchorFor(value, component) };
  const guards = guardsPassed(value, destination);
  const declared = path.isFunctionDeclaration() ? [binding] : bindingsOf(path as Declarator);
  // A pattern gets its hook where it stands: `const [first, last] = useMemo(…)`.
  const isTakenApart =
    childOf(path, "id").isPattern() && guards.length === 0 && declared.every((one) => one.constant);
  const canBeRedeclared = path.isFunctionDeclaration()
    ? binding.scope.path.node === component.path.node &&
      !path.node.generator &&
      !usesCallContext(childOf(path, "body"))
    : isTakenApart || ownVariableOf(value) === binding;
  const isOnlyRead = (use: NodePath): boolean =>
    startOf(use) >= endOf(value) && !isHookDeps(use.parentPath as NodePath);
  const isSettled = ({ binding: input }: Read): boolean =>
    input === binding ||
    !isReactive(input, component) ||
    (input.constant && endOf(input.path) <= startOf(value));
  const isRepeatable = (): boolean =>
    impuritiesIn(value).length === 0 ||
    (!obstacleInCode(value, project) && !declared.some((one) => mayChangeInstance(one, value)));
  const canKeep =
    runsOncePerRender(path, component) &&
    canBeRedeclared &&
    declared.flatMap(referencesTo).every(isOnlyRead) &&
    readsIn(value).every(isSettled) &&
    !eagerReadsIn(value).some((read) => isVolatile(read, component)) &&
    !declared.some((one) => isMutated(one, [])) &&
    (isKeptAlreadyBy(reader, binding) || isRepeatable());
  const variable = isTakenApart ? undefined : binding;
  return canKeep
    ? {
        ...destination,
        places: [value],
        key: identifier.name,
        value,
        factory: undefined,
        depsArgument: undefined,
        listed,
        guards,
        variable,
      }
    : undefined;
}

/** A date or a set of parameters is often changed by the helper that it is given to, so only its getters may be used. */
function mayChangeInstance(variable: Binding, value: NodePath): boolean {
  const isGetter = (use: NodePath): boolean => {
    const { properties, use: kind } = accessFrom(use);
    return (
      properties.length === 1 &&
      (kind === "value"
        ? properties[0] !== "searchParams"
        : /^(?:get\w*|has|to[A-Z]\w*)$/.test(properties.join()))
    );
  };
  const isInstance = containsOwn(value.node, ({ type }) => type === "NewExpression");
  return (
    isInstance &&
    !referencesTo(variable).every((use) => isDepsArray(use.parentPath as NodePath) || isGetter(use))
  );
}

/** Whether only the site uses a local, and takes it anew just when the local's own inputs change. */
function isKeptAlreadyBy(site: Site, local: Binding): boolean {
  const call = site.depsArgument && callFollowingFromDeps(local, site);
  const isRead = (path: Access | undefined): boolean =>
    readsIn(call as NodePath).some(
      (read) => read.binding === path?.binding && reliedOnProperties(read).join() === path?.properties.join(),
    );
  return (
    call !== undefined &&
    referencesTo(local).every((use) => contains(site.value, use)) &&
    site.listed.map(asAccess).every(isRead)
  );
}

/** The `format(id)` of `const label = format(id)`, if the deps track all that it reads. */
function callFollowingFromDeps(local: Binding, { listed, component }: Site): NodePath | undefined {
  const call = initializerOf(local);
  if (!call || !isCall(call.node) || callsHook(call) || depsOfMemoized(call)) return undefined;
  // An object gets a hook. A text is listed as it is, so it must be the same in every render.
  const isSteady = mayGiveNewObject(call) || impuritiesIn(call).every(isNamedAsText);
  return isSteady && !firstUntrackedRead(call, listed, component) ? call : undefined;
}

/** A read that the site's deps do not track. A local function, call or memoized value is tracked if all that it reads is. */
export function firstUntrackedIn(site: Site): Read | undefined {
  const { value, listed, component } = site;
  const isCovered = coverageBy(listed, component);
  const followsFromDeps = remembering((local: Binding): boolean => {
    const definition = definitionOf(local) as NodePath;
    const inputs = definition.isFunctionDeclaration() ? definition : depsOfMemoized(definition);
    return inputs ? !search(inputs) : !!callFollowingFromDeps(local, site) && !isMutated(local, []);
  });
  const search = (code: NodePath): Read | undefined => {
    const derived = readsIn(code).filter(
      (read) =>
        isReactive(read.binding, component) &&
        endOf(definitionOf(read.binding) ?? code) <= startOf(code) &&
        !isCovered(read) &&
        followsFromDeps(read.binding),
    );
    return firstUntrackedRead(
      code,
      [...listed, ...derived.map(({ steps }) => steps[0] as NodePath)],
      component,
    );
  };
  return search(value);
}
