import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isInlineMemoOrigin, originOf } from "../analysis/imports";
import type { InlineCall } from "../analysis/inline-memo";
import { callsHook } from "../analysis/purity";
import { isMember, isShorthandValue, takesAnyExpression, typeArgumentsOf } from "../analysis/syntax";
import type { Context } from "../core/plan";
import { contains } from "../core/range";
import type { SourceFile } from "../core/source-file";
import { indentRest, replaceWithSnippet } from "../edit/snippet";
import { styleOf } from "../edit/style";
import { replace, type TextEdit } from "../edit/text-edit";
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
  rewriter.add(replaceWithSnippet(file, path, text));
  return text;
}

/** A local function in place of the library, for memo objects that go where this file cannot follow. */
export function printStandIn(file: SourceFile, hook: string, object: string): string {
  const { semicolon, indent, bracePadding: pad } = styleOf(file);
  const typed = (text: string): string => (file.isTypeScript ? text : "");
  return [
    "// Every key returns its value as it is: nothing is memoized.",
    `const ${object} = new Proxy({}, {${pad}get: () => (value${typed(": unknown")}) => value${pad}})${semicolon}`,
    `function ${hook}${typed("<Key extends string>")}(${typed("..._keys: Key[]")}) {`,
    `${indent}return ${object}${typed(" as Record<Key, <T>(value: T, deps: readonly unknown[]) => T>")}${semicolon}`,
    "}",
  ].join("\n");
}

/** Points one use of the library's hook at the stand-in. */
export function redirect(
  reference: NodePath,
  binding: Binding,
  name: string,
  { options }: Context,
): TextEdit {
  const { parent, parentPath } = reference;
  if (parentPath && isMember(parent) && isInlineMemoOrigin(originOf(parentPath), options.importSource))
    return replace(parent, name);
  const local = binding.identifier.name;
  const exported = (parent as t.ExportSpecifier).exported;
  if (parent.type === "ExportSpecifier" && exported.start === reference.node.start)
    return replace(reference, `${name} as ${local}`);
  return replace(reference, isShorthandValue(reference) ? `${local}: ${name}` : name);
}
