import type { NodePath } from "@babel/traverse";
import type { InlineCall } from "../../analysis/react/inline-memo";
import { callsHook } from "../../analysis/values/effects";
import { indentRest, replaceWithSnippet } from "../../edit/snippet";
import { afterSemicolonIfNeeded } from "../../edit/statements";
import { styleOf } from "../../edit/style";
import { type Call, isMember, takesAnyExpression, typeArgumentsOf } from "../../syntax/nodes";
import { contains, startOf } from "../../syntax/range";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import { containsAny, upTo } from "../../syntax/tree";
import { isOperand } from "./guards";
import type { Rewriter } from "./rewriter";

export function canUnwrap({ value, deps }: InlineCall): boolean {
  return value !== undefined && !value.isSpreadElement() && !(deps && callsHook(deps));
}

/** Replaces a call with its value, and returns that. */
export function unwrap(path: NodePath<Call>, value: NodePath, rewriter: Rewriter, file: SourceFile): string {
  const { parent, key } = path;
  const typeArguments = typeArgumentsOf(path.node);
  // A prop gives its value a type, but a name that is dropped may leave its import unused.
  const keepsType =
    file.isTypeScript &&
    typeArguments !== undefined &&
    (parent.type !== "JSXExpressionContainer" ||
      containsAny(typeArguments, ({ type }) => type === "TSTypeReference"));
  const comments = file
    .commentsIn(path)
    .filter((comment) => !contains(value, comment))
    .map((comment) => rewriter.code(comment));
  const plain = rewriter.code(value);
  const isTight = isOperand(value) || value.isObjectExpression() || value.isJSX();
  const code = keepsType
    ? `${isTight ? plain : `(${plain})`} as ${rewriter.code(typeArguments).slice(1, -1)}`
    : plain;

  const needsParentheses = keepsType
    ? (!takesAnyExpression(path) && key !== "body") || startsBadly(path, value)
    : !fitsWithoutParentheses(path, value);
  const { indent } = styleOf(file);
  const commented = `${indentRest(["", ...comments, code].join("\n"), indent)}\n`;
  const isInBraces = parent.type === "JSXExpressionContainer" && !needsParentheses;
  const text =
    comments.length > 0 ? (isInBraces ? commented : `(${commented})`) : needsParentheses ? `(${code})` : code;
  rewriter.add(replaceWithSnippet(file, path, afterSemicolonIfNeeded(file, path, text)));
  return text;
}

function fitsWithoutParentheses(place: NodePath, value: NodePath): boolean {
  const { parent, key } = place;
  if (value.isSequenceExpression() || startsBadly(place, value)) return false;
  const isOpenEnded =
    key === "body" ||
    parent.type === "TemplateLiteral" ||
    (key === "right" && /^Assignment/.test(parent.type)) ||
    (key === "property" && isMember(parent));
  if (
    takesAnyExpression(place) ||
    isOpenEnded ||
    (key === "test" && parent.type !== "ConditionalExpression")
  ) {
    return true;
  }
  // `1.toFixed()` does not parse, `new (make())` is not `new make()`, and `(a?.b).c` throws where `a?.b.c` does not.
  if (key === "object" || key === "callee" || key === "tag") {
    return (
      (isOperand(value) || value.isObjectExpression()) &&
      !value.isNumericLiteral() &&
      !value.type.startsWith("Optional") &&
      parent.type !== "NewExpression"
    );
  }
  const isTight = isOperand(value) || value.isObjectExpression() || value.isJSX() || value.isNewExpression();
  const bindsTighter =
    (value.isBinaryExpression() || value.isUnaryExpression()) &&
    /^(?:Logical|Conditional)Expression$/.test(parent.type);
  return isTight || bindsTighter;
}

/** At the start of a statement or of an arrow's body, `{` opens a block and `function` a declaration. */
function startsBadly(place: NodePath, value: NodePath): boolean {
  const opener = [...upTo(place)].find(
    (step) =>
      step.parent.type === "ExpressionStatement" ||
      (step.key === "body" && step.parent.type === "ArrowFunctionExpression"),
  );
  const isFirst =
    opener !== undefined && startOf(opener) === startOf(place) && !opener.node.extra?.parenthesized;
  return isFirst && /^(?:\{|function\b|class\b)/.test(fileOf(value).textOf(value));
}
