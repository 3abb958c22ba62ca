import type { Binding, NodePath } from "@babel/traverse";
import { mayRunInRender } from "../analysis/children/render-time";
import { usesCallContext } from "../analysis/deps/reads";
import { elementOf } from "../analysis/react/elements";
import { refuseIfChildFreezes } from "../analysis/stability/freezing";
import { mutationsOf } from "../analysis/stability/mutation";
import { quote, type Refusal, refuse } from "../plan/refusal";
import {
  attributeHolding,
  attributeName,
  isCallee,
  isHookCall,
  isInType,
  looksLikeInlineCall,
} from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { childOf, upTo, withChoices } from "../syntax/tree";
import type { Wrapping } from "./decide";

/** The `press` of `const press = () => …`, or of a `function press() {…}` that could be written so. */
export function variableHolding(value: NodePath): Binding | undefined {
  if (!value.isFunctionDeclaration()) {
    const { parent, key, scope } = withChoices(value);
    const name =
      key === "init" && parent.type === "VariableDeclarator" && parent.id.type === "Identifier"
        ? parent.id.name
        : "";
    const variable = scope.getBinding(name);
    return variable?.constant ? variable : undefined;
  }
  const { id, generator, typeParameters, returnType } = value.node;
  const variable = value.parentPath.scope.getBinding(id?.name ?? "");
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

/** Every use of a variable sees that it stops being new, not only the prop that asked for that. */
export function refuseIfOthersNotice(variable: Binding, run: Wrapping): Refusal | undefined {
  const name = quote(variable.identifier.name);
  if (mutationsOf(variable).some(({ certain, at }) => certain || at.key === "callee")) {
    return refuse("cannot-complete", `${name} is changed after it is built.`);
  }
  for (const use of referencesTo(variable).filter((one) => !isInType(one))) {
    const refusal = refuseIfCompared(use, name, run);
    if (refusal) return refusal;
  }
  return undefined;
}

function refuseIfCompared(reference: NodePath, name: string, run: Wrapping): Refusal | undefined {
  if (isCallee(reference)) return undefined;
  const isInCallback = !mayRunInRender(reference);
  const on = `on line ${reference.node.loc?.start.line}`;
  for (const step of upTo(reference)) {
    const attribute = attributeHolding(step);
    const prop = attribute && attributeName(attribute.node);
    if (attribute && prop && prop !== "ref") {
      return refuseIfChildFreezes({ element: elementOf(attribute), prop }, run);
    }
    if (isHookCall(step.node)) {
      return refuse("cannot-complete", `${name} goes to a hook ${on}, which would run less often.`);
    }
    if (step.isFunction() || (step.isJSXExpressionContainer() && !attribute) || step.key === "test") {
      return undefined;
    }
    const isHandedOn =
      attribute ||
      step.isJSX() ||
      step.isStatement() ||
      (step.isCallExpression() && looksLikeInlineCall(step.node) && !attributeHolding(withChoices(step)));
    if (!isHandedOn) continue;
    if (isInCallback) return undefined;
    const holder = step.isVariableDeclaration() ? literalVariableAround(reference) : undefined;
    return holder
      ? refuseIfOthersNotice(holder, run)
      : refuse("cannot-complete", `${name} is also used ${on}, where a new one may matter.`);
  }
  return undefined;
}

/** `actions` for the `save` of `const actions = { save }`. */
function literalVariableAround(reference: NodePath): Binding | undefined {
  const whole = reference.find(({ key }) => key === "init");
  const variable = whole ? variableHolding(whole) : undefined;
  return variable &&
    startOf(variable.path) >
      startOf(reference.scope.getBinding((reference.node as { name: string }).name)?.path ?? reference)
    ? variable
    : undefined;
}
