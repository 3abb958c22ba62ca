import type { NodePath } from "@babel/traverse";
import type { Guard } from "../../analysis/control-flow/guards";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { asAccess } from "../../analysis/deps/reads";
import { declaredTypeOf } from "../../analysis/types/declared-type";
import { kindOf } from "../../analysis/types/type-model";
import type { Surroundings } from "../../plan/plan";
import { isCall, lastNameOf } from "../../syntax/nodes";
import { childOf } from "../../syntax/tree";

const ASKS =
  /^(?:(?:is|has|can|may|should|show|hide|are|was|did|needs)(?![a-z])|(?:open|loading|ready|visible|enabled|disabled|editing|expanded|collapsed|mounted|includes|some|every|startsWith|endsWith|test)$)/;

/** Whether a test gives `true` or `false` by its form, its declared type or its name. */
export function isBoolean(test: NodePath, context: Surroundings): boolean {
  if (test.isLogicalExpression()) {
    return ["left", "right"].every((key) => isBoolean(childOf(test, key), context));
  }
  const type = declaredTypeOf(test, context.project);
  if (type) return kindOf(type) === "TSBooleanKeyword";
  return ASKS.test(lastNameOf(isCall(test.node) ? test.node.callee : test.node) ?? "");
}

/** Whether the code around a test uses only its truth, as `if` does and `{count && <List />}` does not. */
export function isOnlyTested(test: NodePath): boolean {
  const holder = test.parentPath as NodePath;
  if (holder.isLogicalExpression()) return holder.node.operator !== "??" && isOnlyTested(holder);
  return holder.isUnaryExpression({ operator: "!" }) || (holder.isConditional() && test.key === "test");
}

/** The `status === "error"` or `status !== "error"` that holds under a guard. */
export function comparisonOf(
  guard: Guard,
): { subject: string; literal: string; isEqual: boolean } | undefined {
  if (guard.kind !== "test" || !guard.at.isBinaryExpression()) return undefined;
  const { operator, right } = guard.at.node;
  const left = childOf(guard.at, "left");
  return /^[!=]==$/.test(operator) && /Literal$/.test(right.type) && asAccess(left)?.binding?.constant
    ? {
        subject: fingerprintOf(left),
        literal: fingerprintOf(childOf(guard.at, "right")),
        isEqual: guard.holds === (operator === "==="),
      }
    : undefined;
}

/** Whether `status === "error"` follows right on a `status !== "loading"`, which then says nothing. */
export function isRuledOutBy(guard: Guard, next: Guard | undefined): boolean {
  const [own, other] = [comparisonOf(guard), next && comparisonOf(next)];
  return (
    !!own &&
    !own.isEqual &&
    !!other?.isEqual &&
    own.subject === other.subject &&
    own.literal !== other.literal
  );
}
