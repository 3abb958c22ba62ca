import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { InlineCall } from "../../analysis/react/inline-memo";
import { callsHook } from "../../analysis/values/effects";
import type { ImportEditor } from "../../edit/import-editor";
import { indentRest, isMultiLine, replaceWithSnippet } from "../../edit/snippet";
import { afterSemicolonIfNeeded } from "../../edit/statements";
import { styleOf } from "../../edit/style";
import {
  argumentsOf,
  isMember,
  isVariableName,
  takesAnyExpression,
  typeArgumentsOf,
} from "../../syntax/nodes";
import { contains, startOf } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { findPaths, upTo, withChoices } from "../../syntax/tree";
import { expressionOf, resultTypeOf } from "../find/factories";
import { asOperand, isOperand } from "./guards";
import { needlessOptionalSteps, type PutBack } from "./put-back";
import type { Rewriter } from "./rewriter";

export function canUnwrap(call: InlineCall): boolean {
  const [first, ...dropped] = argumentsOf(call.path);
  return first !== undefined && !first.isSpreadElement() && !dropped.some((one) => callsHook(one));
}

/** The type of `memo.key<Type>(…)`, or of a factory's result, with its brackets or its colon. */
export const givenTypeOf = ({ path, form, fn }: InlineCall): t.Node | undefined =>
  typeArgumentsOf(path.node) ?? (form === "lazy" ? resultTypeOf(fn) : undefined);

interface Unwrapping {
  rewriter: Rewriter;
  imports: ImportEditor;
  /** Where the value goes, if not in the place of its call. */
  putBack?: PutBack;
  /** TypeScript has agreed that a prop gives the value its type. */
  dropsType?: boolean;
}

/** Replaces a call with its value, and returns that. */
export function unwrap(call: InlineCall, { rewriter, imports, putBack, dropsType }: Unwrapping): string {
  const { path } = call;
  const file = fileOf(path);
  const place = putBack?.uses[0] ?? path;
  const expression = expressionOf(call);
  const value = expression ?? (call.fn as NodePath);
  const written = rewriter.code(value, putBack && needlessOptionalSteps(putBack));
  // What only a call of the factory gives binds as tightly as the inline call did.
  const [plain, shape] = expression ? [written, value] : [`${asOperand(value, written)}()`, path];

  const type =
    file.isTypeScript && (expression || typeArgumentsOf(path.node)) ? givenTypeOf(call) : undefined;
  const comments = file
    .commentsIn(path)
    .filter((comment) => !contains(value, comment))
    .map((comment) => rewriter.code(comment));
  if (!type) return putCode(place, plain, shape, comments, rewriter);
  const names = findPaths(path, isVariableName).filter((name) => contains(type, name));
  // A name that is dropped may leave a type unused. React's own only repeat what the prop says.
  const isNeedless =
    dropsType || names.length === 0 || /\b(?:ComponentProps|CSSProperties)\b/.test(file.textOf(type));
  if (withChoices(place).parent.type === "JSXExpressionContainer" && isNeedless) {
    for (const name of names) imports.release(name);
    return putCode(place, plain, shape, comments, rewriter);
  }

  const spelled = rewriter
    .code(type)
    .replace(/^:\s*|^<([^]*)>$/, "$1")
    .trim();
  const { parent } = place;
  if (parent.type === "VariableDeclarator" && parent.id.type === "Identifier" && !parent.id.typeAnnotation) {
    rewriter.add(replaceWithSnippet(file, parent.id, `${parent.id.name}: ${spelled}`));
    return putCode(place, plain, shape, comments, rewriter);
  }
  const isTight = isOperand(shape) || shape.isObjectExpression() || shape.isJSX();
  const cast = `${isTight ? plain : `(${plain})`} as ${spelled}`;
  const needsParentheses = (!takesAnyExpression(place) && place.key !== "body") || startsBadly(place, shape);
  return replacePlace(place, cast, needsParentheses, comments, rewriter);
}

/** Writes `code`, which prints `value`, in `place`. */
export function putCode(
  place: NodePath,
  code: string,
  value: NodePath,
  comments: string[],
  rewriter: Rewriter,
): string {
  const holder = place.parentPath as NodePath;
  const isChild = holder.isJSXExpressionContainer() && holder.listKey === "children";
  if (
    value.isJSX() &&
    isChild &&
    fileOf(place)
      .commentsIn(holder)
      .every((comment) => contains(value, comment))
  ) {
    rewriter.add(replaceWithSnippet(fileOf(place), holder, code));
    return code;
  }
  const isLongElement = value.isJSX() && isMultiLine(code) && comments.length === 0;
  const standsAlone = holder.isJSXExpressionContainer() || place.inList || place.node.extra?.parenthesized;
  return isLongElement && !standsAlone
    ? replacePlace(place, `${indentRest(`\n${code}`, styleOf(fileOf(place)).indent)}\n`, true, [], rewriter)
    : replacePlace(place, code, !fitsWithoutParentheses(place, value), comments, rewriter);
}

function replacePlace(
  place: NodePath,
  code: string,
  needsParentheses: boolean,
  comments: string[],
  rewriter: Rewriter,
): string {
  const file = fileOf(place);
  const commented = `${indentRest(["", ...comments, code].join("\n"), styleOf(file).indent)}\n`;
  const isInBraces = place.parent.type === "JSXExpressionContainer" && !needsParentheses;
  const text =
    comments.length > 0 ? (isInBraces ? commented : `(${commented})`) : needsParentheses ? `(${code})` : code;
  rewriter.add(replaceWithSnippet(file, place, afterSemicolonIfNeeded(file, place, text)));
  return text;
}

function fitsWithoutParentheses(place: NodePath, value: NodePath): boolean {
  const { parent, key } = place;
  if (place.node.extra?.parenthesized) return true;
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
