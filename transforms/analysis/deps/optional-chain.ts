import type { NodePath } from "@babel/traverse";
import { insert, replace, type TextEdit } from "../../plan/text-edit";
import type { Member } from "../../syntax/nodes";
import { endOf } from "../../syntax/range";
import type { SourceFile } from "../../syntax/source-file";

/** Turns `user.name` into `user?.name`, and `list[0]` into `list?.[0]`. */
export function makeOptional(file: SourceFile, member: NodePath): TextEdit {
  const node = member.node as Member;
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
