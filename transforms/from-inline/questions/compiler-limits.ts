/** Code that is right, but that React Compiler and its lint rules reject in the deps of a hook. */
import type { Binding, NodePath } from "@babel/traverse";
import { guardsOf } from "../../analysis/control-flow/guards";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { type Access, accessFrom, eagerReadsIn, type Read, readsIn } from "../../analysis/deps/reads";
import { isLocalTo, isReactive } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { mutationsOf } from "../../analysis/stability/mutation";
import { looksInsideNothing } from "../../analysis/stability/pure-calls";
import { callsHook } from "../../analysis/stability/purity";
import { firstChangedIn } from "../../analysis/stability/volatility";
import type { Surroundings } from "../../plan/plan";
import { startsWith, unique } from "../../syntax/collections";
import { type Call, isCall, isHookCall, isHookDeps, looksLikeInlineCall } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childrenOf, containsOwn, withCasts, withoutCasts } from "../../syntax/tree";
import type { Declaration, Progress } from "../model/declarations";
import { bindingsOf, type Declarator, initOf, type Site } from "../model/site";
import { isOnlyTested } from "./booleans";
import { depthReadableEarly } from "./plain-fields";

const isRefName = (name: string): boolean => /^ref$|Ref$/.test(name);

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
function mutableSourcesOf(
  binding: Binding | undefined,
  component: Component,
  progress?: Progress,
): Binding[] {
  const value = ownValueOf(binding, component);
  if (
    !binding ||
    !value ||
    isPrimitive(value) ||
    value.isFunction() ||
    progress?.variables.get(binding)?.kind === "hook"
  ) {
    return [];
  }
  const isMade = containsOwn(
    value.node,
    (node) => isCall(node) || /^(?:Object|Array|New)Expression$/.test(node.type),
  );
  const earlier = eagerReadsIn(value).filter(
    (read) => read.binding && endOf(read.binding.path) <= startOf(value) && !isOnlyTested(read.end),
  );
  return unique([
    ...(isMade ? [binding] : []),
    ...earlier.flatMap((read) => mutableSourcesOf(read.binding, component, progress)),
  ]);
}

/** A local that the render hands to a call after the hook, and that call's use of it. */
export interface LaterCall {
  source: Binding;
  use: NodePath;
  /** It is no mere call, but seen to change the local. */
  isChange: boolean;
}

/**
 * The compiler takes any call for a change of what it is given, and rejects a dependency that "may be mutated later".
 * So it does one that is taken from such a local, unless the hook lists that local too: those are `frozen`.
 */
export function laterCallBehind(
  variables: (Binding | undefined)[],
  site: Site,
  progress?: Progress,
  frozen: unknown[] = [],
): LaterCall | undefined {
  const sources = unique(variables.flatMap((binding) => mutableSourcesOf(binding, site.component, progress)));
  return sources.flatMap((source) => {
    const together = bindingsOf(source.path as Declarator).filter((binding) => !frozen.includes(binding));
    const change = together
      .flatMap(mutationsOf)
      .find(({ certain, at }) => certain && runsAfter(at, site))?.at;
    const use = change ?? laterCallOn(together.flatMap(referencesTo), site);
    return use ? [{ source, use, isChange: change !== undefined }] : [];
  })[0];
}

function laterCallOn(uses: NodePath[], { anchor, component }: Site): NodePath | undefined {
  const freezes = (use: NodePath): boolean => {
    const holder = use.find(({ listKey, parent }) => listKey === "arguments" && isHookCall(parent));
    return endOf(use) <= startOf(anchor) && holder !== null && contains(component.path.node.body, holder);
  };
  const isGivenToCall = (use: NodePath): boolean => {
    const { end, use: kind } = accessFrom(use);
    const { parent, listKey } = withCasts(end);
    return kind === "call" || (listKey === "arguments" && !isHookCall(parent));
  };
  const runsLater = (use: NodePath): boolean =>
    startOf(use) >= startOf(anchor) &&
    runsOncePerRender(use, component) &&
    !use.find(({ node }) => looksLikeInlineCall(node));
  return uses.some(freezes)
    ? undefined
    : uses.find((use) => use.isIdentifier() && runsLater(use) && isGivenToCall(use));
}

/** Where the render reads `user.name`, the compiler infers `user.id` for a function's `user?.id`, and finds it unlisted. */
export function isNeedlesslyOptional({ binding, steps, properties }: Access, component: Component): boolean {
  const readsThrough = (use: NodePath, depth: number): boolean => {
    const other = accessFrom(use);
    return (
      startsWith(other.properties, properties.slice(0, depth)) &&
      other.steps[depth + 1]?.isMemberExpression() === true &&
      guardsOf(use, component.path).length === 0
    );
  };
  return steps
    .slice(1)
    .some(
      (step, depth) =>
        step.isOptionalMemberExpression({ optional: true }) &&
        referencesTo(binding).some((use) => use.isIdentifier() && readsThrough(use, depth)),
    );
}

/** The hooks that locals behind `variables` have been given, so that the compiler takes them to be frozen. */
export function hooksBehind(
  variables: (Binding | undefined)[],
  site: Site,
  progress: Progress,
): Declaration[] {
  const sources = variables.flatMap((binding) => mutableSourcesOf(binding, site.component));
  return sources
    .flatMap((source) => progress.variables.get(source) ?? [])
    .filter(({ kind }) => kind === "hook");
}

/** A hook freezes what its function names, so the render may not assign that later. A copy under another name is free. */
export function changesAfter({ binding, properties }: Access, site: Site): boolean {
  const mutations =
    binding && properties.length > 0 ? mutationsOf(binding).filter(({ certain }) => certain) : [];
  const writes = [...(binding?.constantViolations ?? []), ...mutations.map(({ at }) => at)];
  return writes.some((write) => runsAfter(write, site));
}

const runsAfter = (code: NodePath, { anchor, component }: Site): boolean =>
  startOf(code) >= startOf(anchor) && runsOncePerRender(code, component);

/**
 * The compiler drops a `useMemo` that stands between a literal and a call that is given that literal. This is the
 * literal's statement, if the site's value can as well be computed above it.
 */
export function statementToPrecede(site: Site): NodePath | undefined {
  const { anchor, component, value, listed } = site;
  const above = anchor.inList ? anchor.getAllPrevSiblings() : [];
  const firstOther = above.findIndex(
    (statement) => !statement.isVariableDeclaration() || callsHook(statement),
  );
  const reads = [value, ...listed].flatMap(readsIn);
  const isOpenLiteral = (declarator: Declarator): boolean =>
    /^(?:Object|Array)Expression$/.test(declarator.node.init ? withoutCasts(initOf(declarator)).type : "") &&
    laterCallOn(bindingsOf(declarator).flatMap(referencesTo), site) !== undefined;
  const canPrecede = (statement: NodePath): boolean =>
    reads.every(
      ({ binding }) =>
        !binding || !isLocalTo(binding, component) || endOf(binding.path) <= startOf(statement),
    ) && !firstChangedIn({ start: startOf(statement), end: startOf(anchor) }, reads, component);
  return above
    .slice(0, firstOther === -1 ? undefined : firstOther)
    .findLast(
      (statement) =>
        (childrenOf(statement, "declarations") as Declarator[]).some(isOpenLiteral) && canPrecede(statement),
    );
}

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
