/** What can be told about a call without running it. */
import type { NodePath } from "@babel/traverse";
import { asAccess } from "../../analysis/deps/reads";
import { isStable } from "../../analysis/deps/variables";
import { isKnownTo } from "../../analysis/libraries/lookup";
import { declaredTypeOf } from "../../analysis/types/declared-type";
import { isNullable, kindOf } from "../../analysis/types/type-model";
import { mutabilityOf } from "../../analysis/values/mutability";
import { functionBehind } from "../../analysis/values/sources";
import type { Surroundings } from "../../plan/plan";
import { type Call, calleeOf, isCall, isMember, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { childOf, resultsOf, withoutCasts } from "../../syntax/tree";

const TEXT_METHODS =
  /^(?:toFixed|to(?:Locale)?(?:Upper|Lower)Case|trim\w*|pad(?:Start|End)|join|toString|toLocale\w*String|toISOString|replace(?:All)?|substring|charAt|repeat)$/;
/** Their names only suggest a type, which the compiler then confirms. */
const TEXT_FUNCTIONS = /^(?:String|t|translate|cx|cn|clsx|classNames)$/;
const LIST_METHODS = /^(?:map|flatMap|filter|flat|split|sort|toSorted|reverse|toReversed)$/;

const methodOf = ({ node }: NodePath): string =>
  node.type === "CallExpression" && isMember(node.callee) ? (propertyNameOf(node.callee) ?? "") : "";

/** A translation or a list of class names, also through a function of the project that only hands its arguments on. */
export function isTextCall(call: NodePath<Call>, context: Surroundings, followsWrapper = true): boolean {
  if (isKnownTo("givesText", mutabilityOf(calleeOf(call), context.project).origin)) return true;
  const wrapper = followsWrapper ? functionBehind(calleeOf(call), context.project) : undefined;
  const results = wrapper ? resultsOf(wrapper) : [];
  return (
    results.length === 1 &&
    results.every((result) => isCall(result.node) && isTextCall(result as NodePath<Call>, context, false))
  );
}

/** `debounce(save, 300)` runs nothing yet, and gives a function that remembers. */
export const isWrapperCall = (call: NodePath<Call>, { project }: Surroundings): boolean =>
  isKnownTo("wrapsFunctions", mutabilityOf(calleeOf(call), project).origin);

export const isNamedAsText = ({ node }: NodePath): boolean =>
  isCall(node) && TEXT_FUNCTIONS.test(lastNameOf(node.callee) ?? "");

export function givesText(expression: NodePath, context: Surroundings): boolean {
  if (!expression.isCallExpression()) return false;
  const type = declaredTypeOf(expression, context.project);
  if (type) return kindOf(type) === "TSStringKeyword" && !isNullable(type);
  return (
    isNamedAsText(expression) || TEXT_METHODS.test(methodOf(expression)) || isTextCall(expression, context)
  );
}

export function givesList(expression: NodePath, context: Surroundings): boolean {
  if (expression.isConditionalExpression()) {
    return ["consequent", "alternate"].every((arm) => givesList(childOf(expression, arm), context));
  }
  const type = declaredTypeOf(expression, context.project);
  return type
    ? kindOf(type) === "TSArrayType"
    : LIST_METHODS.test(methodOf(expression)) || expression.isArrayExpression();
}

/** `items.find(…)` and `user?.name`, whose types have an `undefined` of their own. */
export const mayGiveUndefined = (expression: NodePath): boolean =>
  expression.type.startsWith("Optional") || /^(?:find|findLast|at|pop|shift)$/.test(methodOf(expression));

/** `[]`, `{}` or `new Map()`, which is there to be filled. */
export function isEmptyCollection(expression: NodePath): boolean {
  const path = withoutCasts(expression);
  const { node } = path;
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  if (node.type === "ObjectExpression") return node.properties.length === 0;
  const made =
    node.type === "NewExpression" && node.arguments.length === 0
      ? asAccess(childOf(path, "callee"))
      : undefined;
  return made !== undefined && !made.binding && /^(?:Weak)?(?:Map|Set)$/.test(made.name);
}

/** A function that returns JSX, and so might as well return `null`. */
export const rendersElements = (value: NodePath): boolean =>
  value.isFunction() && resultsOf(value).some((result) => result.isJSX());

/** `() => setOpen(false)`, or the call of a function that is declared to return `void`. */
export function returnsNothing(value: NodePath, { project }: Surroundings): boolean {
  const body = value.isArrowFunctionExpression() ? childOf(value, "body") : undefined;
  if (!body?.isCallExpression()) return false;
  const binding = asAccess(calleeOf(body))?.binding;
  if (binding && isStable(binding)) return /^(?:set|dispatch)/.test(binding.identifier.name);
  const type = declaredTypeOf(body, project);
  return type !== undefined && kindOf(type) === "TSVoidKeyword";
}
