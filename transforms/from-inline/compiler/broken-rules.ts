/** Uses of a memoized value that React's lint rules let pass for a call's result, but not for a hook's. */
import type { Binding, NodePath } from "@babel/traverse";
import { isList, repeatersAround, runsOncePerRender } from "../../analysis/control-flow/repetition";
import { type Access, accessFrom, asAccess, type Read, readsIn } from "../../analysis/deps/reads";
import { initializerOf, isLocalTo } from "../../analysis/deps/variables";
import { reactCallName } from "../../analysis/modules/imports";
import { variableHolding } from "../../analysis/react/inline-memo";
import { writesTo } from "../../analysis/values/writes";
import {
  isCall,
  isCallee,
  isHookCall,
  isMember,
  isWriteTarget,
  lastNameOf,
  looksLikeInlineCall,
} from "../../syntax/nodes";
import { startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { defersCode, upTo, withCasts, withoutCasts } from "../../syntax/tree";
import { type Hook, isDeclaration } from "../model/declarations";
import type { Site } from "../model/site";
import { isRefName, needsRefName } from "../questions/compiler-limits";
import { isKnownCollection } from "./call-effects";

/** The compiler knows no others, such as `sort`. */
const CHANGING_METHOD = /^(?:push|pop|add|set|delete|clear)$/;

/** Where the component changes the value in a way that the compiler sees: `draft.name = …` or `seen.add(…)`. */
export function changesOf({ value, places }: Site): NodePath[] {
  return places.flatMap((place) => {
    const variable = variableHolding(place);
    if (variable) return changesOfVariable(variable, value);
    const { key, parent, parentPath } = withCasts(place);
    const member = key === "object" && isMember(parent) ? parentPath : undefined;
    return member && isSeenChange(member, 0, value) ? [member] : [];
  });
}

/** A hook freezes its deps, so neither its own function nor the code below it may change a local among them. */
export function changedDependencyOf(hook: Hook): { local: Binding; at: NodePath } | undefined {
  const { dependencies, site, component } = hook;
  return dependencies.flatMap(({ root }) => {
    const made = isDeclaration(root) || !isLocalTo(root, component) ? undefined : initializerOf(root);
    if (isDeclaration(root) || !made || isHookCall(made.node) || asAccess(made)) return [];
    return changesOfVariable(root, made)
      .filter((at) => startOf(at) >= startOf(site.anchor))
      .map((at) => ({ local: root, at }));
  })[0];
}

function changesOfVariable(variable: Binding, value: NodePath): NodePath[] {
  const mayBeRef = isRefName(variable.identifier.name) && !withoutCasts(value).isObjectExpression();
  return writesTo(variable)
    .filter(({ object, field }) => !mayBeRef || (object[0] ?? field) !== "current")
    .filter(({ at, object, field }) => isSeenChange(at, object.length + Number(field !== undefined), value))
    .map(({ at }) => at);
}

/** `at` is a member of `value`, or of what lies `depth` properties below it. */
function isSeenChange(at: NodePath, depth: number, value: NodePath): boolean {
  return (
    isWriteTarget(at) ||
    (isKnownCollection(value) &&
      depth === 0 &&
      isCallee(at) &&
      CHANGING_METHOD.test(lastNameOf(at.node) ?? ""))
  );
}

/** The compiler does not know the methods of what `useState` gives, so a collection without deps may live there. */
export function fitsInState(site: Site): boolean {
  const changes = site.listed.length === 0 && site.depsArgument ? changesOf(site) : [];
  return changes.length > 0 && changes.every(isCallee);
}

function isRef({ binding, name, properties }: Read): boolean {
  const value = binding && initializerOf(binding);
  return (
    (value !== undefined && reactCallName(value) === "useRef") ||
    (isRefName(name) && properties[0] === "current")
  );
}

/**
 * The `refs` rule reports a call that is given a ref once. A hook's result carries the ref along, and each use of it
 * during render is reported. This is the first use too many.
 */
export function surplusRefUseOf({
  value,
  variable,
  component,
}: Site): { ref: Read; use: NodePath } | undefined {
  const ref = variable && readsIn(value).find(isRef);
  if (!variable || !ref) return undefined;
  const holdsRef = !value.isFunction();
  const isReported = (use: NodePath): boolean => {
    const repeater = repeatersAround(use, component).at(-1);
    return runsOncePerRender(use, component) || (repeater !== undefined && isList(repeater))
      ? isGivenToCall(use) || (holdsRef && !ref.deferred && (repeater !== undefined || isOpened(use)))
      : false;
  };
  const uses = usesOf(variable).filter(isReported);
  // A call of the value itself is reported twice.
  const use = uses.find(isCallee) ?? uses[ref.deferred || ref.properties.length === 0 ? 1 : 2];
  return use && { ref, use };
}

const usesOf = (variable: Binding): NodePath[] => referencesTo(variable).filter((use) => use.isIdentifier());

const isOpened = (use: NodePath): boolean => accessFrom(use).properties.length > 0;

/** On its own or inside a literal, but not as the dependency of a hook or of an inline call. */
function isGivenToCall(use: NodePath): boolean {
  const operand = [...upTo(use)].find(
    ({ parent }) => defersCode(parent) || !/^(?:Object|Array|TS)/.test(parent.type),
  );
  return (
    operand !== undefined &&
    isCall(operand.parent) &&
    !isHookCall(operand.parent) &&
    !looksLikeInlineCall(operand.parent)
  );
}

/** A function's `page.current` passes only if `page` is named as a ref, and then the render may not read it. */
export function fieldTakenForRefOf({ value, component }: Site): NodePath | undefined {
  const fieldOf = ({ steps, properties }: Access): NodePath | undefined =>
    properties.includes("current") ? steps[properties.indexOf("current") + 1] : undefined;
  const isReadInRender = (field: NodePath, binding: Binding): boolean =>
    usesOf(binding).some((use) => {
      const other = runsOncePerRender(use, component) ? fieldOf(accessFrom(use)) : undefined;
      return other !== undefined && asAccess(other)?.properties.join() === asAccess(field)?.properties.join();
    });
  return readsIn(value).flatMap((read) => {
    const field = needsRefName(read, component) ? fieldOf(read) : undefined;
    return field && read.binding && isReadInRender(field, read.binding) ? [field] : [];
  })[0];
}

/** The compiler takes a function that names its own variable to read that before it is declared. */
export const namesItself = ({ value, variable }: Site): boolean =>
  variable !== undefined && readsIn(value).some(({ binding }) => binding === variable);
