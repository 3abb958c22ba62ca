/** Undoes what `BodyEditor` does to an arrow that needs a statement: `() => { return <Row />; }` becomes `() => <Row />`. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { hasGapAbove, splitAtArrow } from "../../edit/body-editor";
import { indentRest, isMultiLine } from "../../edit/snippet";
import { styleOf } from "../../edit/style";
import { replace } from "../../plan/text-edit";
import { groupBy } from "../../syntax/collections";
import { isHookName, lastNameOf } from "../../syntax/nodes";
import { contains, endOf, type Range, startOf } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { childOf, childrenOf, containsAny } from "../../syntax/tree";
import type { Rewriter } from "./rewriter";

export type Arrow = NodePath<t.ArrowFunctionExpression>;

/** The arrows that have only their `return` left once `removed` statements are gone. */
export function findFoldable(removed: NodePath[]): Arrow[] {
  return [...groupBy(removed, ({ parentPath }) => parentPath as NodePath)].flatMap(([block, gone]) => {
    const arrow = block.parentPath as NodePath;
    if (!arrow.isArrowFunctionExpression() || !block.isBlockStatement() || block.node.directives.length > 0) {
      return [];
    }
    const [last, other] = childrenOf(block, "body").filter((statement) => !gone.includes(statement));
    const result = last?.isReturnStatement() && !other ? last.node.argument : undefined;
    // A blank line above the `return` marks a block that the user wrote.
    const canFold =
      last &&
      result &&
      last.key === gone.length &&
      !hasGapAbove(last) &&
      fileOf(block)
        .commentsIn(block)
        .every(
          (comment) => contains(resultOf(arrow), comment) || gone.some((one) => contains(one, comment)),
        ) &&
      !containsAny(result, (node) => isHookName(lastNameOf(node)));
    return canFold ? arrow : [];
  });
}

/** What the arrow returns, with any parentheses. */
function resultOf(arrow: Arrow): Range {
  const statement = childrenOf(childOf(arrow, "body"), "body").at(-1) as NodePath;
  const [, keyword = "", semicolon = ""] =
    /^(return\s*)[^]*?(\s*;?)$/.exec(fileOf(arrow).textOf(statement)) ?? [];
  return { start: startOf(statement) + keyword.length, end: endOf(statement) - semicolon.length };
}

export function foldBody(arrow: Arrow, rewriter: Rewriter): void {
  const file = fileOf(arrow);
  const { indent, width } = styleOf(file);
  const { gap } = splitAtArrow(file, arrow.node);
  const { argument } = (arrow.node.body as t.BlockStatement).body.at(-1) as t.ReturnStatement;
  const plain = rewriter.code(resultOf(arrow));
  const code =
    plain.startsWith("{") || (argument?.type === "SequenceExpression" && !plain.startsWith("("))
      ? `(${plain})`
      : plain;
  const staysOnLine =
    /^[(<[]/.test(code) ||
    (!isMultiLine(code) && gap.start - file.lineStart(gap.start) + code.length + 2 <= width);
  const body = staysOnLine ? ` ${code}` : indentRest(`\n${code}`, indent);
  rewriter.add(
    replace({ start: gap.start, end: endOf(arrow) }, indentRest(body, file.indentAt(startOf(arrow)))),
  );
}
