/** Guards that leave a path just one value: `status === "error"`, or `case "error":`. */
import type { NodePath } from "@babel/traverse";
import type { Guard } from "../../analysis/control-flow/guards";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { asAccess } from "../../analysis/deps/reads";
import { childOf } from "../../syntax/tree";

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
