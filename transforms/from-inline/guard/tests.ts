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

/** Guards that leave a path just one value: `status === "error"`, or `case "error":`. */

interface Comparison {
  subject: string;
  literal: string | number;
  isEqual: boolean;
}

function comparisonOf(guard: Guard): Comparison | undefined {
  const compare = (path: NodePath, other: NodePath | undefined, isEqual: boolean): Comparison | undefined =>
    asAccess(path)?.binding?.constant && (other?.isStringLiteral() || other?.isNumericLiteral())
      ? { subject: fingerprintOf(path), literal: other.node.value, isEqual }
      : undefined;
  if (guard.kind === "case") {
    return guard.labels.length === 1 ? compare(guard.at, guard.labels[0], guard.holds) : undefined;
  }
  if (guard.kind !== "test" || !guard.at.isBinaryExpression()) return undefined;
  const { operator } = guard.at.node;
  return operator === "===" || operator === "!=="
    ? compare(childOf(guard.at, "left"), childOf(guard.at, "right"), guard.holds === (operator === "==="))
    : undefined;
}

export function isPinnedBy(guards: Guard[], code: NodePath): boolean {
  return guards.map(comparisonOf).some((one) => one?.isEqual && one.subject === fingerprintOf(code));
}

/** Leaves out the `status !== "loading"` that stands right before a `status === "error"`. */
export function withoutRuledOut(guards: Guard[]): Guard[] {
  return guards.reduceRight<Guard[]>((later, guard) => {
    const [own, next] = [comparisonOf(guard), later[0] && comparisonOf(later[0])];
    const isImplied =
      own && next?.isEqual && !own.isEqual && own.subject === next.subject && own.literal !== next.literal;
    return isImplied ? later : [guard, ...later];
  }, []);
}
