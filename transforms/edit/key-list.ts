import type { Node } from "@babel/types";
import type { CallExpression, JSCodeshift } from "jscodeshift";
import { commentsAfter } from "../analysis/comments";
import type { TextEdit } from "../plan/text-edit";
import type { Call } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { printNode, printString } from "./print";
import { indentRest, replaceWithSnippet, snippetOf } from "./snippet";
import { styleOf } from "./style";

/** `const memo = useInlineMemo("a", "b")`, for a line that begins with `indentWidth` columns. */
export function printHookDeclaration(
  file: SourceFile,
  variable: string,
  hook: string,
  keys: string[],
  indentWidth: number,
): string {
  const declaration = printNode(file, (j) =>
    j.variableDeclaration("const", [j.variableDeclarator(j.identifier(variable), buildCall(j, hook, keys))]),
  );
  if (staysOnOneLine(file, keys, indentWidth + declaration.length)) return declaration;
  return declaration.slice(0, declaration.indexOf("(")) + printOneKeyPerLine(file, keys, new Map());
}

function buildCall(j: JSCodeshift, callee: string, keys: string[]): CallExpression {
  return j.callExpression(
    j.identifier(callee),
    keys.map((key) => j.stringLiteral(key)),
  );
}

const staysOnOneLine = (file: SourceFile, keys: string[], columns: number): boolean =>
  columns < styleOf(file).width || keys.length < 2;

/** Comments by the key that they belong to. */
type CommentsByKey = Map<string | undefined, { above: string[]; after: string[] }>;

function printOneKeyPerLine(file: SourceFile, keys: string[], comments: CommentsByKey): string {
  const { indent, trailingComma } = styleOf(file);
  const orphans = [...comments]
    .filter(([key]) => key === undefined || !keys.includes(key))
    .flatMap(([, own]) => [...own.above, ...own.after]);
  const lines = keys.flatMap((key, index) => {
    const { above = [], after = [] } = comments.get(key) ?? {};
    return [
      ...above,
      [printString(file, key) + (index < keys.length - 1 ? "," : trailingComma), ...after].join(" "),
    ];
  });
  return `${indentRest(["(", ...lines, ...orphans].join("\n"), indent)}\n)`;
}

/** Replaces the keys of a `useInlineMemo` call, and any type argument that named them. Comments follow their key. */
export function rewriteKeyList(file: SourceFile, call: Call, keys: string[]): TextEdit {
  const list = { start: endOf(call.callee), end: endOf(call) };
  const comments: CommentsByKey = new Map();
  const keyOf = (node: Node | undefined): string | undefined =>
    node?.type === "StringLiteral" ? node.value : undefined;
  for (const comment of file.commentsIn(list)) {
    const previous = call.arguments.findLast((key) => endOf(key) <= startOf(comment));
    const trails =
      previous !== undefined &&
      !file.startsLine(startOf(comment)) &&
      commentsAfter(file, startOf(comment)).length > 0;
    const key = keyOf(trails ? previous : call.arguments.find((next) => startOf(next) >= endOf(comment)));
    const own = comments.get(key) ?? { above: [], after: [] };
    comments.set(key, own);
    own[trails ? "after" : "above"].push(snippetOf(file, comment));
  }
  const oneLine = printNode(file, (j) => buildCall(j, "", keys));
  const columns = list.start - file.lineStart(list.start) + oneLine.length;
  const fits = comments.size === 0 && staysOnOneLine(file, keys, columns);
  return replaceWithSnippet(file, list, fits ? oneLine : printOneKeyPerLine(file, keys, comments));
}
