/** The `set-state-in-effect` rule sees through `useCallback`, but not through an inline call. */
import type { Binding, NodePath } from "@babel/traverse";
import { eagerReadsIn } from "../../analysis/deps/reads";
import { definitionOf, isStable } from "../../analysis/deps/variables";
import { reactCallName } from "../../analysis/modules/imports";
import { variableHolding } from "../../analysis/react/inline-memo";
import { isCallee, looksLikeInlineCall } from "../../syntax/nodes";
import { referencesTo, variableOfFunction } from "../../syntax/references";
import { childOf, withCasts, withoutCasts } from "../../syntax/tree";
import { initOf, type Site } from "../model/site";

/** Where an effect would be reported once the site is a hook, and is not today. */
export function effectThatSetsState({ value, variable }: Site): NodePath | undefined {
  return variable && setsState(withoutCasts(value), new Set())
    ? callInEffectOf(variable, new Set())
    : undefined;
}

/** A function that reads a ref is let off, as it may be measuring the page. */
function setsState(fn: NodePath | undefined, seen: Set<NodePath>): boolean {
  if (!fn?.isFunction() || seen.has(fn)) return false;
  seen.add(fn);
  const reads = eagerReadsIn(childOf(fn, "body"));
  return (
    !reads.some(({ properties }) => properties[0] === "current") &&
    reads.some(
      ({ binding, use, properties }) =>
        binding &&
        use === "call" &&
        properties.length === 0 &&
        (isSetter(binding) || setsState(functionIn(binding), seen)),
    )
  );
}

const isSetter = (binding: Binding): boolean =>
  isStable(binding) && reactCallName(withoutCasts(initOf(binding.path))) === "useState";

function functionIn(binding: Binding): NodePath | undefined {
  const value = definitionOf(binding);
  return value && reactCallName(value) === "useCallback" ? childOf(value, "arguments.0") : value;
}

function callInEffectOf(variable: Binding, seen: Set<Binding>): NodePath | undefined {
  if (seen.has(variable)) return undefined;
  seen.add(variable);
  for (const use of referencesTo(variable)) {
    const caller = isCallee(use) ? use.getFunctionParent() : use;
    if (!caller) continue;
    // An effect that sets state itself has its message already.
    if (isEffectFunction(caller) && !setsState(caller, new Set())) return use;
    const holder = caller.isFunction() ? variableOf(caller) : undefined;
    // The rule does not follow a function that the effect declares.
    const isBeside = holder?.scope.getFunctionParent() === variable.scope.getFunctionParent();
    const call = holder && isBeside && callInEffectOf(holder, seen);
    if (call) return call;
  }
  return undefined;
}

const isEffectFunction = ({ key, listKey, parentPath }: NodePath): boolean =>
  key === 0 &&
  listKey === "arguments" &&
  /^use(?:Layout|Insertion)?Effect$/.test(reactCallName(parentPath as NodePath) ?? "");

function variableOf(fn: NodePath): Binding | undefined {
  const outer = withCasts(fn);
  const call = outer.parentPath as NodePath;
  if (fn.isFunctionDeclaration()) return variableOfFunction(fn);
  const isWrapped = reactCallName(call) === "useCallback" || looksLikeInlineCall(call.node);
  return variableHolding(isWrapped ? call : outer);
}
