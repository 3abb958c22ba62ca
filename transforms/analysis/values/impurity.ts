// Whether it matters when, or whether, some code runs. Unlike `impuritiesIn`, this lets it take as long as it likes.
import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isMember } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { childOf, childrenOf, defersCode, findPaths, withoutCasts } from "../../syntax/tree";
import { type Access, reliedOnProperties } from "../deps/reads";
import { initializerOf, isFreshObject } from "../deps/variables";
import { isKnownTo } from "../libraries/lookup";
import { isChangingGlobal } from "../stability/volatility";
import { type Effect, effectsOfCalling } from "./effects";
import { valueAt } from "./paths";
import { signatureOf } from "./signatures";
import { functionBehind, sourcesOf } from "./sources";
import { isMutated } from "./writes";

/**
 * What a call of this expression may change or throw, or may read that changes. Undefined if it is seen only to
 * compute. Code that cannot be read counts as impure.
 */
export function impurityOfCalling(callee: NodePath, project: Project): NodePath | undefined {
  const fn = functionBehind(callee, project);
  if (fn) {
    const impurity = impurityOfFunction(fn, project);
    return impurity === "recursion" ? callee : impurity;
  }
  const sources = sourcesOf(valueAt(callee), project);
  const isKnown = sources.every((source) =>
    source.kind === "package"
      ? isKnownTo("isPure", source.origin) || isKnownTo("givesText", source.origin)
      : source.kind === "global" && /^(?:Boolean|Number|String)$/.test(source.name),
  );
  return sources.length > 0 && isKnown ? undefined : callee;
}

/** A function that calls itself counts as impure, which also keeps the search from going round. */
const impurityOfFunction = cached(
  (fn: NodePath, project: Project): NodePath | "recursion" | undefined => firstImpurityIn(fn, fn, project),
  "recursion",
);

/** `owner` is the function whose own variables and new objects may be changed freely. */
function firstImpurityIn(fn: NodePath, owner: NodePath, project: Project): NodePath | undefined {
  const isThrow = ({ type }: { type: string }): boolean => type === "ThrowStatement";
  return (
    effectsOfCalling(fn).find((effect) => isImpure(effect, owner, project))?.at ??
    findPaths(childOf(fn, "body"), isThrow, (node) => !defersCode(node))[0]
  );
}

function isImpure(effect: Effect, owner: NodePath, project: Project): boolean {
  if (effect.kind === "variable") return mayChange(effect.access, owner);
  if (effect.kind === "call") return !isPureCallIn(owner, effect.at, project);
  if (effect.kind === "write") {
    const { target } = effect;
    return isMember(target.node)
      ? !isBuiltBy(owner, childOf(target, "object"))
      : !isVariableOf(owner, target);
  }
  return effect.kind === "unknown";
}

function mayChange(access: Access, owner: NodePath): boolean {
  const { binding, properties } = access;
  if (properties.includes("current")) return true;
  if (!binding) return isChangingGlobal(access);
  return (
    !contains(owner, binding.identifier) &&
    (!binding.constant || isMutated(binding, reliedOnProperties(access)))
  );
}

/** Whether a call changes nothing but what `owner` has built, and so do the functions that it is given. */
export function isPureCallIn(owner: NodePath, call: NodePath, project: Project): boolean {
  if (call.isTaggedTemplateExpression()) return !impurityOfCalling(childOf(call, "tag"), project);
  const known = signatureOf(call);
  const runsPurely = (fn: NodePath): boolean =>
    !(fn.isFunction() ? firstImpurityIn(fn, owner, project) : impurityOfCalling(fn, project));
  const functions = childrenOf(call, "arguments").filter(
    (one) => one.node === known?.callback?.node || functionBehind(one, project),
  );
  if (!functions.every(runsPurely)) return false;
  if (!known) return !impurityOfCalling(childOf(call, "callee"), project);
  if (known.reads === "outside" || known.name.startsWith("console.")) return false;
  // `api.get(url)` has the name of a method of `Map`.
  const needsOwnSubject = known.writes || known.isCommonName;
  return !needsOwnSubject || (known.subject !== undefined && isBuiltBy(owner, known.subject));
}

function isVariableOf(owner: NodePath, name: NodePath): boolean {
  const binding = name.isIdentifier() ? name.scope.getBinding(name.node.name) : undefined;
  return binding !== undefined && contains(owner, binding.identifier);
}

function isBuiltBy(owner: NodePath, object: NodePath): boolean {
  const path = withoutCasts(object);
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  const value = binding ? contains(owner, binding.identifier) && initializerOf(binding) : path;
  // The result of `rows.slice()` may be text, but then nothing can change it.
  return !!value && (isFreshObject(value) || signatureOf(value)?.returns === "new");
}
