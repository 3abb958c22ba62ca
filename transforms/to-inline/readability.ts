// A move that behaves the same may still make the code harder to read.
import type { NodePath } from "@babel/traverse";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { endOf, startOf } from "../syntax/range";
import { childOf, childrenOf, defersCode } from "../syntax/tree";
import type { Move } from "./find-use";
import type { HookSite } from "./read-site";

export function refuseIfHardToRead(
  { value }: HookSite,
  { use }: Move,
  { file, options }: Context,
): Refusal | undefined {
  const lines = file.lineOf(endOf(value)) - file.lineOf(startOf(value)) + 1;
  if (lines > options.maxLines) {
    return refuse("too-long", `The value has ${lines} lines, and --max-lines is ${options.maxLines}.`);
  }
  const call = lines > 1 ? callWithOtherArguments(use) : undefined;
  if (!call) return undefined;
  const callee = quote(file.textOf(childOf(call, "callee")));
  return refuse(
    "too-long",
    `The value has ${lines} lines, and would stand among the arguments of ${callee}.`,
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
