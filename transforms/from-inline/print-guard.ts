import type { NodePath } from "@babel/traverse";
import type { Guard } from "../analysis/control-flow/guards";
import { childOf } from "../syntax/tree";

/** Code, and whether it needs parentheses as an operand of `&&` or `!`. */
interface Printed {
  text: string;
  isLoose: boolean;
  isBoolean: boolean;
}

export type PrintCode = (code: NodePath) => string;

const OPPOSITES: Record<string, string> = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };

export const isOperand = ({ type }: NodePath): boolean =>
  /^(?:Identifier|\w+Literal|(?:Optional)?(?:Member|Call)Expression|TSNonNullExpression|ArrayExpression)$/.test(
    type,
  );

export const asOperand = (code: NodePath, text: string): string => (isOperand(code) ? text : `(${text})`);

/** A condition that is true when all guards hold, or with `holds` false, when one does not. */
export function printGuards(guards: Guard[], holds: boolean, print: PrintCode): Printed {
  return join(
    guards.map((guard) => printGuard(guard, holds, print)),
    holds ? "&&" : "||",
  );
}

function join(parts: Printed[], operator: "&&" | "||"): Printed {
  const [only] = parts;
  if (only && parts.length === 1) return only;
  const text = parts.map((part) => (part.isLoose ? `(${part.text})` : part.text)).join(` ${operator} `);
  return { text, isLoose: true, isBoolean: parts.every((part) => part.isBoolean) };
}

function printGuard(guard: Guard, wanted: boolean, print: PrintCode): Printed {
  const comparison = (text: string): Printed => ({ text, isLoose: false, isBoolean: true });
  const operand = (code: NodePath): string =>
    code.isUnaryExpression() ? print(code) : asOperand(code, print(code));
  switch (guard.kind) {
    case "opaque":
      throw new Error("An opaque guard has no condition.");
    case "not-all":
      return printGuards(guard.parts, !wanted, print);
    case "nullish":
      return comparison(`${operand(guard.at)} ${wanted ? "==" : "!="} null`);
    case "case": {
      const matches = guard.holds === wanted;
      const parts = guard.labels.map((label) =>
        comparison(`${operand(guard.at)} ${matches ? "===" : "!=="} ${operand(label)}`),
      );
      return parts.length === 0 ? comparison(String(!matches)) : join(parts, matches ? "||" : "&&");
    }
    case "test": {
      const test = guard.at;
      if (guard.holds === wanted) {
        if (/^(?:Conditional|Sequence)Expression$/.test(test.type)) {
          return { text: `(${print(test)})`, isLoose: false, isBoolean: false };
        }
        const isComparison =
          test.isBinaryExpression() &&
          /[=<>]|in/.test(test.node.operator) &&
          !/<<|>>/.test(test.node.operator);
        const isNegation = test.isUnaryExpression({ operator: "!" });
        return {
          text: print(test),
          isLoose: !isOperand(test) && !isComparison && !isNegation,
          isBoolean: isComparison || isNegation,
        };
      }
      if (test.isUnaryExpression({ operator: "!" })) {
        return printGuard({ kind: "test", at: test.get("argument"), holds: true }, true, print);
      }
      const opposite = test.isBinaryExpression() ? OPPOSITES[test.node.operator] : undefined;
      if (!opposite) return comparison(`!${asOperand(test, print(test))}`);
      return comparison(`${operand(childOf(test, "left"))} ${opposite} ${operand(childOf(test, "right"))}`);
    }
  }
}
