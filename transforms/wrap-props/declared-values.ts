import type { Binding, NodePath } from "@babel/traverse";
import type { Handover } from "../analysis/children/prop-flow";
import { usesCallContext } from "../analysis/deps/reads";
import { initializerOf } from "../analysis/deps/variables";
import { elementOf } from "../analysis/react/elements";
import { variableHolding } from "../analysis/react/inline-memo";
import { proveStableProp } from "../analysis/proof/freezing";
import { refusalFor } from "../analysis/proof/obstacles";
import { verdictOnKeeping } from "../analysis/proof/self-contained";
import { runsWith, writesTo } from "../analysis/values/writes";
import type { Trusted } from "../plan/blockers";
import { quote, Refusal, refuse } from "../plan/refusal";
import {
  attributeHolding,
  attributeName,
  isCallee,
  isHookCall,
  isInType,
  looksLikeInlineCall,
} from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { referencesTo, variableOfFunction } from "../syntax/references";
import { childOf, withChoices } from "../syntax/tree";
import type { Wrapping } from "./decide";

/** The `press` of `const press = () => …`, or of a `function press() {…}` that could be written so. */
export function variableDeclaredWith(value: NodePath): Binding | undefined {
  if (!value.isFunctionDeclaration()) return variableHolding(withChoices(value));
  const { generator, typeParameters, returnType } = value.node;
  const variable = variableOfFunction(value);
  const isPredicate =
    returnType?.type === "TSTypeAnnotation" && returnType.typeAnnotation.type === "TSTypePredicate";
  const needsFunctionKeyword =
    generator ||
    typeParameters ||
    isPredicate ||
    value.getPrevSibling().isTSDeclareFunction() ||
    usesCallContext(childOf(value, "body"));
  const isHoisted = referencesTo(variable).some((use) => startOf(use) < endOf(value));
  return variable?.constant && !needsFunctionKeyword && !isHoisted && value.parent.type === "BlockStatement"
    ? variable
    : undefined;
}

/**
 * Every use of a variable sees that it stops being new, not only the prop that asked for that. Gives a refusal, or
 * else the comments that the proof relied on.
 */
export function proveUnnoticed(variable: Binding, run: Wrapping): Refusal | Trusted[] {
  const name = quote(variable.identifier.name);
  if (writesTo(variable).some(({ certain, at }) => certain || at.key === "callee")) {
    return refuse("cannot-complete", `${name} is changed after it is built.`);
  }
  const value = initializerOf(variable);
  const kept = value && verdictOnKeeping(value, run.project);
  const blocked = kept && refusalFor(kept.obstacles, run.file);
  if (blocked) return blocked;
  const trusted = [...(kept?.trusted ?? [])];
  for (const use of referencesTo(variable).filter((one) => !isInType(one))) {
    const proved = proveNotCompared(use, variable, run);
    if (proved instanceof Refusal) return proved;
    trusted.push(...proved);
  }
  return trusted;
}

function proveNotCompared(reference: NodePath, variable: Binding, run: Wrapping): Refusal | Trusted[] {
  const name = quote(variable.identifier.name);
  const destination = isCallee(reference) ? undefined : reference.find(isDestination);
  if (!destination) return [];
  const on = `on line ${run.file.lineOf(startOf(reference))}`;
  const handover = handoverAt(destination);
  if (handover) return proveStableProp(handover, run);
  if (isHookCall(destination.node)) {
    return refuse("cannot-complete", `${name} goes to a hook ${on}, which would run less often.`);
  }
  if (usesItUp(destination) || !runsWith({ at: reference }, variable.scope.path)) return [];
  const holder = destination.isVariableDeclaration() ? literalVariableAround(reference) : undefined;
  return holder
    ? proveUnnoticed(holder, run)
    : refuse("cannot-complete", `${name} is also used ${on}, where a new one may matter.`);
}

/** Where a value ends up, once the expressions around it are built. */
const isDestination = (step: NodePath): boolean => isHookCall(step.node) || usesItUp(step) || handsItOn(step);

function handoverAt(step: NodePath): Handover | undefined {
  const attribute = attributeHolding(step);
  const prop = attribute && attributeName(attribute.node);
  return attribute && prop && prop !== "ref" ? { element: elementOf(attribute), prop } : undefined;
}

/** A function that reads it, a child that shows it, or a test. None of them compares it. */
const usesItUp = (step: NodePath): boolean =>
  step.isFunction() || (step.isJSXExpressionContainer() && !attributeHolding(step)) || step.key === "test";

const handsItOn = (step: NodePath): boolean =>
  attributeHolding(step) !== undefined ||
  step.isJSX() ||
  step.isStatement() ||
  (looksLikeInlineCall(step.node) && !attributeHolding(withChoices(step)));

/** `actions` for the `save` of `const actions = { save }`. */
function literalVariableAround(reference: NodePath): Binding | undefined {
  const whole = reference.find(({ key }) => key === "init");
  const variable = whole ? variableDeclaredWith(whole) : undefined;
  return variable &&
    startOf(variable.path) >
      startOf(reference.scope.getBinding((reference.node as { name: string }).name)?.path ?? reference)
    ? variable
    : undefined;
}
