import type { NodePath } from "@babel/traverse";
import type { InlineCall } from "../analysis/react/inline-memo";
import { callsHook } from "../analysis/stability/purity";
import { indentRest, replaceWithSnippet } from "../edit/snippet";
import { afterSemicolonIfNeeded } from "../edit/statements";
import { styleOf } from "../edit/style";
import { takesAnyExpression, typeArgumentsOf } from "../syntax/nodes";
import { contains } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { isOperand } from "./print-guard";
import type { Rewriter } from "./rewriter";

export function canUnwrap({ value, deps }: InlineCall): boolean {
  return value !== undefined && !value.isSpreadElement() && !(deps && callsHook(deps));
}

/** Replaces a call with its value, and returns that. */
export function unwrap(
  { path, value }: InlineCall & { value: NodePath },
  rewriter: Rewriter,
  file: SourceFile,
): string {
  const { parent, key } = path;
  const typeArguments = typeArgumentsOf(path.node);
  const keepsType =
    file.isTypeScript && typeArguments !== undefined && parent.type !== "JSXExpressionContainer";
  const comments = file
    .commentsIn(path)
    .filter((comment) => !contains(value, comment))
    .map((comment) => rewriter.code(comment));
  const plain = rewriter.code(value);
  const isTight = isOperand(value) || value.isObjectExpression() || value.isJSX();
  const code = keepsType
    ? `${isTight ? plain : `(${plain})`} as ${rewriter.code(typeArguments).slice(1, -1)}`
    : plain;

  // An object or a number would be misread at the start of a statement, an arrow's body or a chain.
  const isSafeOperand = isTight && !keepsType && key === "right";
  const needsParentheses = value.isSequenceExpression() || !(takesAnyExpression(path) || isSafeOperand);
  const { indent } = styleOf(file);
  const commented = `${indentRest(["", ...comments, code].join("\n"), indent)}\n`;
  const isInBraces = parent.type === "JSXExpressionContainer" && !needsParentheses;
  const text =
    comments.length > 0 ? (isInBraces ? commented : `(${commented})`) : needsParentheses ? `(${code})` : code;
  rewriter.add(replaceWithSnippet(file, path, afterSemicolonIfNeeded(file, path, text)));
  return text;
}
