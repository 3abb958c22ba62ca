import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import {
  isBinaryExpression,
  isConditional,
  isLiteral,
  isNodesEquivalent,
  isNumericLiteral,
} from "@babel/types";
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

/** `open` and `!open`, `tab === "a"` and `tab === "b"`, or `n > 0` and `n <= 0`. */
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
  const [here, there] = [outcomesOf(a, one.holds), outcomesOf(b, other.holds)];
  if (!here || !there) return false;
  if (isSame(a.right, b.right)) return !here.some((outcome) => there.includes(outcome));
  if ([here, there].every((outcomes) => outcomes.join() === TRUE_FOR["==="]?.join())) {
    return isLiteral(a.right) && isLiteral(b.right);
  }
  if (!isNumericLiteral(a.right) || !isNumericLiteral(b.right) || a.right.value === b.right.value) {
    return false;
  }
  // `n < 1` and `n > 5`
  const [low, high] = a.right.value < b.right.value ? [here, there] : [there, here];
  return ![...low, ...high].includes("unordered") && !low.includes("greater") && !high.includes("less");
}

/** How two values compare. `"0"` is equal to `0` but not identical. `undefined` is identical to itself, but has no order. */
const OUTCOMES = ["less", "identical", "equal", "greater", "unordered", "identical-unordered"] as const;
type Outcome = (typeof OUTCOMES)[number];

const TRUE_FOR: Partial<Record<t.BinaryExpression["operator"], Outcome[]>> = {
  "<": ["less"],
  "<=": ["less", "identical", "equal"],
  ">": ["greater"],
  ">=": ["identical", "equal", "greater"],
  "===": ["identical", "identical-unordered"],
  "!==": ["less", "equal", "greater", "unordered"],
};

function outcomesOf({ operator }: t.BinaryExpression, holds: boolean): Outcome[] | undefined {
  const trueFor = TRUE_FOR[operator];
  return trueFor && OUTCOMES.filter((outcome) => trueFor.includes(outcome) === holds);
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
