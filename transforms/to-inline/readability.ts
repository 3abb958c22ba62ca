// A move that behaves the same may still make the code harder to read.
import type { NodePath } from "@babel/traverse";
import { elementOf } from "../analysis/react/elements";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { attributeName, isCallee, isDomElement, isStyleName, lastNameOf } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { childOf, childrenOf, defersCode, upTo, withCasts } from "../syntax/tree";
import type { Move } from "./move";
import type { HookSite } from "./read-site";

export function refuseIfHardToRead(
  { value, isLazy }: HookSite,
  { use }: Move,
  { file, options }: Context,
): Refusal | undefined {
  const lines = file.lineOf(endOf(value)) - file.lineOf(startOf(value)) + 1;
  if (lines > options.maxLines) {
    return refuse("too-long", `The value has ${lines} lines, and --max-lines is ${options.maxLines}.`);
  }
  if (isCalledAtOnce(use)) {
    return refuse("too-long", "The function would be called right where it is memoized.");
  }
  if ((isLazy || lines > 1) && isPartOfCondition(use)) {
    return refuse("too-long", "The call would stand in a condition, where the name says more.");
  }
  const holder = use.find((step) => step.isTemplateLiteral() || step.isJSX() || defersCode(step.node));
  if (holder?.isTemplateLiteral()) return refuse("too-long", "The call would stand inside a template.");
  if (mayBeWrappedAround(use, options)) {
    return refuse("too-long", "The call would stand inside a value that wrap-props memoizes.");
  }
  const call = lines > 1 ? callWithOtherArguments(use) : undefined;
  if (!call) return undefined;
  const callee = quote(file.textOf(childOf(call, "callee")));
  return refuse(
    "too-long",
    `The value has ${lines} lines, and would stand among the arguments of ${callee}.`,
  );
}

/** `render()`, `render?.()`, `render.call(…)` and a tag. */
function isCalledAtOnce(use: NodePath): boolean {
  const { key, parent, parentPath } = withCasts(use);
  const isIndirect = key === "object" && /^(?:call|apply)$/.test(lastNameOf(parent) ?? "");
  return key === "callee" || key === "tag" || (isIndirect && isCallee(parentPath as NodePath));
}

/** The `rows` of `rows ? … : …`, `rows.length > 0 && …` and `if (!rows)`. */
function isPartOfCondition(use: NodePath): boolean {
  const { key, parent, parentPath } = withCasts(use);
  if (key === "test" || key === "discriminant" || (key === "left" && parent.type === "LogicalExpression")) {
    return true;
  }
  const isOperand =
    key === "object" || key === "callee" || /^(?:Unary|Binary|Logical)Expression$/.test(parent.type);
  return isOperand && isPartOfCondition(parentPath as NodePath);
}

function mayBeWrappedAround(use: NodePath, { complete, props }: Context["options"]): boolean {
  const steps = [...upTo(use, use.getFunctionParent() ?? undefined)];
  const attribute = steps.find((step) => step.isJSXAttribute());
  const literal = steps.find((step) => step.isObjectExpression() || step.isArrayExpression());
  if (!literal || !attribute?.isJSXAttribute() || !contains(attribute, literal)) {
    return complete && literal !== undefined;
  }
  return (
    !isDomElement(elementOf(attribute).node) &&
    (complete || props.length > 0 || isStyleName(attributeName(attribute.node)))
  );
}

/** The call whose arguments would hold the value beside something else. A JSX prop is a place of its own. */
function callWithOtherArguments(use: NodePath): NodePath | undefined {
  const step = use.find((one) => one.listKey === "arguments" || one.isJSX() || defersCode(one.node));
  if (step?.listKey !== "arguments") return undefined;
  const call = step.parentPath as NodePath;
  const isOnlyArgument = step.node === use.node && childrenOf(call, "arguments").length === 1;
  return isOnlyArgument ? callWithOtherArguments(call) : call;
}
