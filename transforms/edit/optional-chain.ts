import type { NodePath } from "@babel/traverse";
import type { Member } from "../analysis/syntax";
import { endOf } from "../core/range";
import type { SourceFile } from "../core/source-file";
import { insert, replace, type TextEdit } from "./text-edit";

/** Turns `user.name` into `user?.name`, and `list[0]` into `list?.[0]`. */
export function makeOptional(file: SourceFile, { node }: NodePath<Member>): TextEdit {
  const gap = /(?:[\s)]|\/\/.*|\/\*[^]*?\*\/)*/y;
  gap.lastIndex = endOf(node.object);
  gap.test(file.text);
  const operator = node.computed ? "?." : "?";
  // `user!?.name` would assert what the `?.` doubts.
  const isAsserted = node.object.type === "TSNonNullExpression" && gap.lastIndex === endOf(node.object);
  return isAsserted
    ? replace({ start: gap.lastIndex - 1, end: gap.lastIndex }, operator)
    : insert(gap.lastIndex, operator);
}
