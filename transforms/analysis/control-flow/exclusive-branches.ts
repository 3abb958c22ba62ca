import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isBinaryExpression, isConditional, isLiteral, isNodesEquivalent } from "@babel/types";
import { upTo } from "../../syntax/tree";
import { readsIn } from "../deps/reads";
import { alwaysLeaves, type Guard, guardsOf, hasBreak } from "./guards";

/** Whether one run of a function can reach only one of two places in it. `first` comes first in the source. */
export function areExclusive(first: NodePath, second: NodePath): boolean {
  const guardsAt = (path: NodePath): Guard[] => guardsOf(path, path.scope.getProgramParent().path);
  return (
    areInOtherBranches(first, second) ||
    guardsAt(first).some((one) => guardsAt(second).some((other) => contradict(one, other)))
  );
}

const isSame = (a: t.Node, b: t.Node): boolean => isNodesEquivalent(a, b);

/** `open` and `!open`, or `tab === "a"` and `tab === "b"`. */
function contradict(one: Guard, other: Guard): boolean {
  if (one.kind !== "test" || other.kind !== "test") return false;
  const [a, b] = [one.at.node, other.at.node];
  const [readsA, readsB] = [readsIn(one.at), readsIn(other.at)];
  if (
    !readsA.every(
      ({ binding, use }, index) => use === "value" && binding?.constant && binding === readsB[index]?.binding,
    )
  ) {
    return false;
  }
  if (isSame(a, b)) return one.holds !== other.holds;
  if (!isBinaryExpression(a) || !isBinaryExpression(b) || !isSame(a.left, b.left)) return false;
  const isEqual = ({ operator }: t.BinaryExpression, holds: boolean): boolean | undefined =>
    operator === "===" ? holds : operator === "!==" ? !holds : undefined;
  const outcomes = [isEqual(a, one.holds), isEqual(b, other.holds)];
  if (isSame(a.right, b.right)) return outcomes.includes(true) && outcomes.includes(false);
  return outcomes.every(Boolean) && isLiteral(a.right) && isLiteral(b.right);
}

function areInOtherBranches(first: NodePath, second: NodePath): boolean {
  const around = new Map([...upTo(second)].map((step) => [step.parent, step]));
  for (const step of upTo(first)) {
    const other = around.get(step.parent);
    if (other) {
      if (isConditional(step.parent)) return step.key !== "test" && step.node !== other.node;
      return false;
    }
    if (step.isReturnStatement() || step.isThrowStatement()) return !step.isAncestor(second);
    if (step.inList && step.isStatement()) {
      const rest = (step.container as t.Node[]).slice(Number(step.key));
      const staysInside = step.parentPath.isSwitchCase()
        ? step.parentPath.parentPath.isAncestor(second)
        : false;
      if (alwaysLeaves(rest) && (staysInside || !rest.some(hasBreak))) return true;
    }
  }
  return false;
}
