import type { Node } from "@babel/types";
import { commentsAfter } from "../analysis/comments";
import type { TextEdit } from "../plan/text-edit";
import type { Call } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { indentRest, replaceWithSnippet, snippetOf } from "./snippet";
import { printString, styleOf } from "./style";

/** `("a", "b")`, one key to a line when `used` columns leave too little room. */
export function printKeyList(
  file: SourceFile,
  keys: string[],
  used: number,
  comments = new Map<string | undefined, KeyComments>(),
): string {
  const { indent, width, trailingComma } = styleOf(file);
  const literals = keys.map((key) => printString(file, key));
  const oneLine = `(${literals.join(", ")})`;
  if (comments.size === 0 && (used + oneLine.length < width || keys.length < 2)) return oneLine;

  const orphans = [...comments]
    .filter(([key]) => key === undefined || !keys.includes(key))
    .flatMap(([, own]) => [...own.above, ...own.after]);
  const lines = keys.flatMap((key, index) => {
    const { above = [], after = [] } = comments.get(key) ?? {};
    return [
      ...above,
      [literals[index] + (index < keys.length - 1 ? "," : trailingComma), ...after].join(" "),
    ];
  });
  return `${indentRest(["(", ...lines, ...orphans].join("\n"), indent)}\n)`;
}

interface KeyComments {
  above: string[];
  after: string[];
}

/** Replaces the keys of a `useInlineMemo` call, and any type argument that named them. Comments follow their key. */
export function rewriteKeyList(file: SourceFile, call: Call, keys: string[]): TextEdit {
  const list = { start: endOf(call.callee), end: endOf(call) };
  const comments = new Map<string | undefined, KeyComments>();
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
  return replaceWithSnippet(
    file,
    list,
    printKeyList(file, keys, list.start - file.lineStart(list.start), comments),
  );
}
