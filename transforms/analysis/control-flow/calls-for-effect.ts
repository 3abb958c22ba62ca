import type { NodePath } from "@babel/traverse";
import { matchesPattern } from "@babel/types";
import { isCall } from "../../syntax/nodes";
import { startOf } from "../../syntax/range";
import { childOf, upTo } from "../../syntax/tree";
import { alwaysLeaves } from "./guards";

/** A call that a statement makes for its effect, and the tests that decide whether it does. */
export interface CallForEffect {
  call: NodePath;
  tests: NodePath[];
}

/** Those that may run between `start` and `place`. One such as `invariant(user)` or `redirect()` guards what follows. */
export function callsForEffectBetween(start: NodePath, place: NodePath): CallForEffect[] {
  return [...upTo(place, start.parentPath ?? undefined)]
    .flatMap((step) => (step.isStatement() && step.inList ? step.getAllPrevSiblings() : []))
    .filter((statement) => startOf(statement) >= startOf(start))
    .flatMap(callsThatFallThrough);
}

function callsThatFallThrough(statement: NodePath): CallForEffect[] {
  if (!statement.node || alwaysLeaves([statement.node])) return [];
  if (statement.isBlockStatement()) return statement.get("body").flatMap(callsThatFallThrough);
  if (statement.isIfStatement()) {
    return [childOf(statement, "consequent"), childOf(statement, "alternate")]
      .flatMap(callsThatFallThrough)
      .map(({ call, tests }) => ({ call, tests: [...tests, childOf(statement, "test")] }));
  }
  if (!statement.isExpressionStatement()) return [];
  const { expression } = statement.node;
  const action = expression.type === "LogicalExpression" ? expression.right : expression;
  const hasEffect = isCall(action) && !matchesPattern(action.callee, "console", true);
  return hasEffect ? [{ call: childOf(statement, "expression"), tests: [] }] : [];
}
