import type { Binding, NodePath } from "@babel/traverse";
import { ITEM_PARAMETERS } from "../../syntax/iterators";
import { type Call, calleeOf, isIteratorCall, isMember, lastNameOf } from "../../syntax/nodes";
import { childOf } from "../../syntax/tree";

export interface Iteration {
  list: NodePath;
  role: "item" | "index";
}

/** The list whose items or indexes a variable takes, in `list.map((item, index) => …)` or a `for…of`. */
export function iterationOf({ path, kind }: Binding): Iteration | undefined {
  const loop = path.parentPath?.key === "left" ? path.parentPath.parentPath : undefined;
  if (loop?.isForOfStatement()) return { list: childOf(loop, "right"), role: "item" };

  const call = kind === "param" ? path.parentPath?.parentPath : undefined;
  if (!call || !isIteratorCall(call.node)) return undefined;
  const callee = calleeOf(call as NodePath<Call>);
  const role = (["item", "index"] as const)[Number(path.key)];
  const takesItemFirst =
    isMember(callee.node) &&
    path.parentPath?.key === 0 &&
    ITEM_PARAMETERS.get(lastNameOf(callee.node) ?? "")?.join() === "0";
  return role && takesItemFirst ? { list: childOf(callee, "object"), role } : undefined;
}
