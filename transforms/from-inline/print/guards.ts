import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Guard } from "../../analysis/control-flow/guards";
import { lastNameOf } from "../../syntax/nodes";
import { childOf } from "../../syntax/tree";

/** Code, and whether it needs parentheses as an operand of `&&` or `!`. */
export interface Printed {
  text: string;
  isLoose: boolean;
  operator?: string;
}

export interface Wording {
  print(code: NodePath): string;
  /** The constant that stands for a test, if one does. */
  nameOf(test: NodePath): string | undefined;
  /** Whether a test gets a `!!`, for a condition that must be `true` or `false`. */
  needsCoercion?(test: NodePath): boolean;
}

const OPPOSITES: Record<string, string> = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };

const OPPOSITE_ORDERS: Record<string, string> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

/** `!(a < b)` is not `a >= b` for NaN or undefined, which a length never is. */
function oppositeOf({ operator, left, right }: t.BinaryExpression): string | undefined {
  const comparesLength =
    left.type === "MemberExpression" && lastNameOf(left) === "length" && right.type === "NumericLiteral";
  return OPPOSITES[operator] ?? (comparesLength ? OPPOSITE_ORDERS[operator] : undefined);
}

export const isOperand = ({ type }: NodePath): boolean =>
  /^(?:Identifier|\w+Literal|(?:Optional)?(?:Member|Call)Expression|TSNonNullExpression|ArrayExpression)$/.test(
    type,
  );

export const asOperand = (code: NodePath, text: string): string => (isOperand(code) ? text : `(${text})`);

export const tight = (text: string): Printed => ({ text, isLoose: false });

/** A condition that is true when all guards hold, or with `holds` false, when one does not. */
export function printGuards(guards: Guard[], holds: boolean, wording: Wording): Printed {
  return join(
    guards.map((guard) => printGuard(guard, holds, wording)),
    holds ? "&&" : "||",
  );
}

export function join(parts: Printed[], operator: "&&" | "||"): Printed {
  const [only] = parts;
  if (only && parts.length === 1) return only;
  const continuesChain = (part: Printed): boolean => !part.isLoose || part.operator === operator;
  const text = parts
    .map((part) => (continuesChain(part) ? part.text : `(${part.text})`))
    .join(` ${operator} `);
  return { text, isLoose: true, operator };
}

function printGuard(guard: Guard, wanted: boolean, wording: Wording): Printed {
  const operand = (code: NodePath): string => printOperand(code, wording);
  switch (guard.kind) {
    case "opaque":
      throw new Error("An opaque guard has no condition.");
    case "not-all":
      return printGuards(guard.parts, !wanted, wording);
    case "nullish":
      return tight(`${operand(guard.at)} ${wanted ? "==" : "!="} null`);
    case "case": {
      const matches = guard.holds === wanted;
      const parts = guard.labels.map((label) =>
        tight(`${operand(guard.at)} ${matches ? "===" : "!=="} ${operand(label)}`),
      );
      return parts.length === 0 ? tight(String(!matches)) : join(parts, matches ? "||" : "&&");
    }
    case "test":
      return printTest(guard.at, guard.holds === wanted, wording);
  }
}

function printOperand(code: NodePath, { nameOf, print }: Wording): string {
  return nameOf(code) ?? (code.isUnaryExpression() ? print(code) : asOperand(code, print(code)));
}

function printTest(test: NodePath, wanted: boolean, wording: Wording): Printed {
  const name = wording.nameOf(test);
  if (name !== undefined) {
    return tight(wanted ? (wording.needsCoercion?.(test) ? `!!${name}` : name) : `!${name}`);
  }
  if (!wanted && test.isLogicalExpression() && test.node.operator !== "??") {
    return join(
      ["left", "right"].map((key) => printTest(childOf(test, key), false, wording)),
      test.node.operator === "&&" ? "||" : "&&",
    );
  }
  if (test.isUnaryExpression({ operator: "!" })) {
    return printTest(childOf(test, "argument"), !wanted, wording);
  }
  if (!wanted) {
    const opposite = test.isBinaryExpression() ? oppositeOf(test.node) : undefined;
    const [left, right] = opposite
      ? ["left", "right"].map((key) => printOperand(childOf(test, key), wording))
      : [];
    return tight(opposite ? `${left} ${opposite} ${right}` : `!${asOperand(test, wording.print(test))}`);
  }
  if (test.isLogicalExpression() && test.node.operator !== "??" && wording.needsCoercion?.(test)) {
    return join(
      ["left", "right"].map((key) => printTest(childOf(test, key), true, wording)),
      test.node.operator,
    );
  }
  if (wording.needsCoercion?.(test)) return tight(`!!${asOperand(test, wording.print(test))}`);
  if (test.isLogicalExpression()) {
    return { text: wording.print(test), isLoose: true, operator: test.node.operator };
  }
  return tight(test.isBinaryExpression() ? wording.print(test) : printOperand(test, wording));
}
