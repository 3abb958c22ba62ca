// What the deps of an element may repeat, and how they spell it.
import type { NodePath } from "@babel/traverse";
import { isFunction, isJSX, isLogicalExpression } from "@babel/types";
import {
  armsAround,
  isSafeAnywhere,
  oneLineOf,
  type Placing,
  underConditions,
} from "../analysis/deps/keep-conditions";
import {
  type Access,
  asAccess,
  eagerReadsIn,
  pathName,
  type Read,
  reliedOnProperties,
} from "../analysis/deps/reads";
import { librariesAround } from "../analysis/libraries/lookup";
import { wholePathAround } from "../analysis/stability/trust";
import { effectsOf } from "../analysis/values/effects";
import { valueAt } from "../analysis/values/paths";
import { cheapCallAt } from "../analysis/values/signatures";
import { sourcesOf } from "../analysis/values/sources";
import type { Surroundings } from "../plan/plan";
import {
  argumentsOf,
  type Call,
  calleeOf,
  isCall,
  isMember,
  isOptionalStep,
  lastNameOf,
} from "../syntax/nodes";
import { contains } from "../syntax/range";
import { childOf, containsAny, upTo, withCasts, withoutCasts } from "../syntax/tree";

const TRANSLATES = /^(?:t|translate)$/;

/** A call that only fetches a value, so that making it twice in a render costs little and changes nothing. */
export function isGetterCall(call: NodePath, context: Surroundings): boolean {
  if (!isCall(call.node) || containsAny(call.node, (node) => isFunction(node) || isJSX(node))) return false;
  const name = lastNameOf(call.node.callee) ?? "";
  if (TRANSLATES.test(name)) return /^(?:String|Template)Literal$/.test(call.node.arguments[0]?.type ?? "");
  if (!isMember(call.node.callee)) return false;
  return (
    cheapCallAt(call)?.returns === "primitive" ||
    [...librariesAround(context).keys()].some(({ getters }) => getters?.test(name))
  );
}

export const canRepeat = (code: NodePath, context: Surroundings): boolean =>
  effectsOf(code).every(({ kind, at }) =>
    kind === "call" ? isGetterCall(at, context) : /^(?:variable|open|coerce)$/.test(kind),
  );

/** `table.getState().page` for the read of `table`. */
export function wholeReadAround(read: Read, boundary: NodePath, context: Surroundings): NodePath {
  const call = [...upTo(read.end, boundary), boundary].findLast(
    (step) => isCall(step.node) && canRepeat(step, context),
  );
  return wholePathAround(call ?? read.end, boundary);
}

/** `id === selected` changes less often than `selected`. */
export function comparisonAround(code: NodePath, boundary: NodePath, context: Surroundings): NodePath {
  const holder = withCasts(code).parentPath as NodePath;
  const compares =
    (holder.isBinaryExpression() && /^(?:[=!]==?|[<>]=?)$/.test(holder.node.operator)) ||
    (holder.isUnaryExpression() && /^(?:!|typeof)$/.test(holder.node.operator));
  return compares && contains(boundary, holder) && canRepeat(holder, context)
    ? comparisonAround(holder, boundary, context)
    : code;
}

/** Whether an object only decides what is shown, as in `{user && <Name />}`. */
export function isOnlyTested(code: NodePath, { project }: Surroundings): boolean {
  const { key, parent, parentPath } = withCasts(code);
  if (key === "test") return true;
  const container =
    key === "left" && isLogicalExpression(parent, { operator: "&&" }) && parentPath?.parentPath;
  // A 0 would show.
  return (
    !!container &&
    container.listKey === "children" &&
    sourcesOf(valueAt(code), project).every(
      ({ kind, at }) => kind === "new" || at.isNullLiteral() || at.isIdentifier({ name: "undefined" }),
    )
  );
}

/** The code as the deps hold it, under the conditions that it needs. Undefined if those cannot be repeated. */
export function spell(listed: NodePath, placing: Placing, context: Surroundings): string | undefined {
  const print = (code: NodePath): string => oneLineOf(code, [], context.file);
  const arms = needsConditions(listed, placing, context) ? armsAround(listed, placing.value) : [];
  const tests = arms.map(({ parentPath }) => testOf(parentPath as NodePath));
  if (![listed, ...tests].every((code) => code && canRepeat(code, context))) return undefined;

  const [test, otherTest] = tests;
  const field = asAccess(listed)?.properties.at(-1) ?? jsxFieldOf(listed);
  const isFieldOfTest = test && !otherTest && print(listed) === `${print(test)}.${field}`;
  if (isFieldOfTest && arms[0]?.key !== "alternate" && asAccess(test)) return `${print(test)}?.${field}`;
  return underConditions(listed, arms, print);
}

const jsxFieldOf = ({ node }: NodePath): string | undefined =>
  node.type === "JSXMemberExpression" ? node.property.name : undefined;

function testOf(choice: NodePath): NodePath | undefined {
  if (choice.isConditionalExpression()) return childOf(choice, "test");
  return choice.isLogicalExpression() ? childOf(choice, "left") : undefined;
}

function needsConditions(listed: NodePath, placing: Placing, context: Surroundings): boolean {
  const code = withoutCasts(listed);
  const needs = (key: string): boolean => needsConditions(childOf(code, key), placing, context);
  if (code.isStringLiteral() || code.isNumericLiteral() || code.isNullLiteral()) return false;
  if (code.isUnaryExpression({ operator: "!" })) return needs("argument");
  if (code.isBinaryExpression() && /^[=!]==$/.test(code.node.operator)) {
    return needs("left") || needs("right");
  }
  if (isCall(code.node)) return !isCalledAnyway(code as NodePath<Call>, placing);
  const path = asAccess(code);
  return !code.isJSXIdentifier() && !(path && isSafeAnywhere({ ...path, deferred: false }, placing, context));
}

/** A `t("Save")`, or a getter of an object on which the element calls one without a condition. */
function isCalledAnyway(call: NodePath<Call>, { value }: Placing): boolean {
  const callee = asAccess(calleeOf(call));
  if (!callee || !argumentsOf(call).every((one) => one.isStringLiteral())) return false;
  const receiverOf = (access: Access): string => pathName(access.name, reliedOnProperties(access));
  return eagerReadsIn(value).some(
    (other) =>
      other.use === "call" &&
      receiverOf(other) === receiverOf(callee) &&
      !other.steps.some(isOptionalStep) &&
      armsAround(other.end, value).length === 0,
  );
}
