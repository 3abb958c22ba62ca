// What the deps of an element may repeat, and how they spell it.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import {
  armsAround,
  isSafeAnywhere,
  oneLineOf,
  type Placing,
  underConditions,
} from "../../analysis/deps/keep-conditions";
import {
  type Access,
  asAccess,
  eagerReadsIn,
  pathName,
  type Read,
  reliedOnProperties,
} from "../../analysis/deps/reads";
import { guardsOf } from "../../analysis/control-flow/guards";
import { narrowsAny } from "../../analysis/types/narrowing";
import { librariesAround } from "../../analysis/libraries/lookup";
import { wholePathAround } from "../../analysis/stability/trust";
import { effectsOf } from "../../analysis/values/effects";
import { valueAt } from "../../analysis/values/paths";
import { rebuildersOf } from "../../analysis/values/rebuilt";
import { signatureOf } from "../../analysis/values/signatures";
import { functionBehind, sourcesOf } from "../../analysis/values/sources";
import type { Surroundings } from "../../plan/plan";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isOfKind } from "../../syntax/collections";
import {
  argumentsOf,
  type Call,
  calleeOf,
  isCall,
  isMember,
  isOptionalStep,
  lastNameOf,
} from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { childOf, childrenOf, containsAny, upTo, withCasts, withoutCasts } from "../../syntax/tree";
import { verdictOnRead } from "./plain-read";

const TRANSLATES = /^(?:t|translate)$/;

/** A call that only fetches a value, so that making it twice in a render costs little and changes nothing. */
function isGetterCall(call: NodePath, context: Surroundings): boolean {
  if (!isCall(call.node) || containsAny(call.node, (node) => t.isFunction(node) || t.isJSX(node))) {
    return false;
  }
  const name = lastNameOf(call.node.callee) ?? "";
  if (TRANSLATES.test(name)) return /^(?:String|Template)Literal$/.test(call.node.arguments[0]?.type ?? "");
  const known = signatureOf(call);
  if (known) return known.returns === "primitive" && !!known.isCheap;
  const own = functionBehind(calleeOf(call as NodePath<Call>), context.project);
  if (own) {
    return onlyReads(own, context.project) && rebuildersOf(valueAt(call), context.project).length === 0;
  }
  return (
    isMember(call.node.callee) &&
    [...librariesAround(context).keys()].some(({ getters }) => getters?.test(name))
  );
}

const onlyReads = cached(
  (fn: NodePath<t.Function>, project: Project): boolean =>
    !fn.node.async &&
    !fn.node.generator &&
    !containsAny(fn.node, t.isLoop) &&
    [...childrenOf(fn, "params"), childOf(fn, "body")].every((code) =>
      canRepeat(code, { file: fileOf(fn), project }),
    ),
  false,
);

const canRepeat = (code: NodePath, context: Surroundings): boolean =>
  effectsOf(code).every((effect) =>
    effect.kind === "call"
      ? isGetterCall(effect.at, context)
      : isOfKind(effect, "variable", "open", "coerce"),
  );

/** `table.getState().page` for the read of `table`. */
export function wholeReadAround(read: Read, boundary: NodePath, context: Surroundings): NodePath {
  const call = [...upTo(read.end, boundary), boundary].findLast(
    (step) => isCall(step.node) && canRepeat(step, context),
  );
  return wholePathAround(call ?? read.end, boundary);
}

/** `id === selected` changes less often than `selected`, and so does `index === step - 1`. */
export function comparisonAround(code: NodePath, boundary: NodePath, context: Surroundings): NodePath {
  let holder = withCasts(code).parentPath as NodePath;
  while (
    context.project.widerGrants &&
    holder.isBinaryExpression() &&
    /^[-+*/%]$/.test(holder.node.operator)
  ) {
    holder = holder.parentPath;
  }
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
    key === "left" && t.isLogicalExpression(parent, { operator: "&&" }) && parentPath?.parentPath;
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
  // The `icon` of `{item.icon && <item.icon />}` has been read by its condition.
  const isTested = (arm: NodePath): boolean => {
    const test = testOf(arm.parentPath as NodePath);
    return !!test && print(test) === print(listed);
  };
  const arms = (needsConditions(listed, placing, context) ? armsAround(listed, placing.value) : []).filter(
    (arm) => !isTested(arm),
  );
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
  if (!path) return !code.isJSXIdentifier();
  return (
    !isSafeAnywhere({ ...path, deferred: false }, placing, context) && !isOpenedAnyway(path, placing, context)
  );
}

/** Whether the code reads some field of the path's variable, without a condition. */
export const opensAnyway = (code: NodePath, path: Access): boolean =>
  eagerReadsIn(code).some(
    ({ binding, name, steps, end }) =>
      binding === path.binding &&
      name === path.name &&
      steps.length > 1 &&
      !isOptionalStep(steps[1]) &&
      armsAround(end, code).length === 0,
  );

/** A field of an object of which the element reads another without a condition, and which the proof finds plain. */
function isOpenedAnyway(
  path: Access,
  { value, component }: Placing,
  { file, project }: Surroundings,
): boolean {
  if (!project.widerGrants || path.properties.length !== 1) return false;
  const isNarrowed =
    file.isTypeScript &&
    guardsOf(path.end, value).some((guard) => narrowsAny(guard, [{ ...path, deferred: false }]));
  return (
    !isNarrowed &&
    opensAnyway(value, path) &&
    verdictOnRead(path.end, component, project).obstacles.length === 0
  );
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
