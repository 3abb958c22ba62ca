import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { commentsAfter, commentsBefore } from "../analysis/comments";
import { insert, replace, type TextEdit } from "../plan/text-edit";
import { groupBy } from "../syntax/collections";
import { endOf, type Located, type Range, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { editList } from "./lists";
import { indentRest, snippetOf } from "./snippet";
import { styleOf } from "./style";

/** Without semicolons, the `;` of a following `;[a, b].forEach(…)` is parsed as this statement's. */
export function ownRangeOf(file: SourceFile, statement: Located): Range {
  const borrowed = /\s*[\r\n][ \t]*;$/.exec(file.textOf(statement).slice(-200));
  return { start: startOf(statement), end: endOf(statement) - (borrowed?.[0].length ?? 0) };
}

/** The statement with the comments that belong to it. */
export function rangeWithComments(file: SourceFile, statement: Located): Range {
  const { start, end } = ownRangeOf(file, statement);
  const [first] = commentsBefore(file, start);
  const last = commentsAfter(file, end).at(-1);
  return { start: first ? startOf(first) : start, end: last ? endOf(last) : end };
}

/** The comments that belong to a statement, as snippets. */
export function commentsOfStatement(
  file: SourceFile,
  statement: Located,
): { above: string[]; after: string[] } {
  const { start, end } = ownRangeOf(file, statement);
  const print = (comment: Located): string => snippetOf(file, comment);
  return { above: commentsBefore(file, start).map(print), after: commentsAfter(file, end).map(print) };
}

/** Whether a line that begins here would continue the line before, were there no semicolon. */
function continuesPrevious(file: SourceFile, offset: number): boolean {
  const opener = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*([^])?/y;
  opener.lastIndex = offset;
  return /[([`+\-/<]/.test(opener.exec(file.text)?.[1] ?? "");
}

/** Code that puts `(` or `[` at the start of a statement must not continue the line above. */
export function afterSemicolonIfNeeded(file: SourceFile, place: NodePath, code: string): string {
  const statement = place.getStatementParent();
  const previous =
    statement?.inList && startOf(statement) === startOf(place) ? statement.getPrevSibling().node : undefined;
  return previous && /^[([`]/.test(code) && !file.textOf(previous).endsWith(";") ? `;${code}` : code;
}

export function removeStatement(file: SourceFile, { start, end }: Range): TextEdit {
  if (continuesPrevious(file, end)) return replace({ start, end }, ";");
  if (file.startsLine(start) && file.endsLine(end)) {
    return { start: file.lineStart(start), end: file.nextLineStart(end), text: "", removesLines: true };
  }
  const spaces = /[ \t]*/y;
  spaces.lastIndex = end;
  return replace({ start, end: end + (spaces.exec(file.text)?.[0].length ?? 0) }, "");
}

/** Removes declarators, and a declaration that has none left. `rangeOf` decides whether its comments go too. */
export function removeDeclarators(
  file: SourceFile,
  declarators: NodePath<t.VariableDeclarator>[],
  rangeOf: (file: SourceFile, statement: Located) => Range,
): TextEdit[] {
  return [...groupBy(declarators, ({ parent }) => parent as t.VariableDeclaration)].flatMap(
    ([declaration, group]) =>
      group.length === declaration.declarations.length
        ? [removeStatement(file, rangeOf(file, declaration))]
        : editList(file, declaration.declarations, new Set(group.map(({ node }) => node))),
  );
}

/** A statement without its semicolon, and the comments around it, as snippets. */
export interface NewStatement {
  code: string;
  above?: string[];
  after?: string[];
  hasGapAbove?: boolean;
  hasGapBelow?: boolean;
}

export function printStatement({ code, above = [], after = [] }: NewStatement, semicolon: string): string {
  return [...above, [code + semicolon, ...after].join(" ")].join("\n");
}

/** Inserts above a statement and above the comments that belong to it. */
export function insertAbove(file: SourceFile, anchor: Located, statements: NewStatement[]): TextEdit {
  const { start } = rangeWithComments(file, anchor);
  const indent = file.indentAt(start);
  const isOwnLine = file.startsLine(start);
  const semicolon = continuesPrevious(file, start) || !isOwnLine ? ";" : styleOf(file).semicolon;
  if (isOwnLine) {
    const lines = statements.map((statement) => {
      const code = indent + indentRest(printStatement(statement, semicolon), indent);
      return `${statement.hasGapAbove ? "\n" : ""}${code}\n${statement.hasGapBelow ? "\n" : ""}`;
    });
    return insert(file.lineStart(start), lines.join(""));
  }
  const separator = statements.some(({ after }) => after?.length) ? "\n" : " ";
  const code = indentRest(
    statements.map((statement) => printStatement(statement, semicolon)).join(separator),
    indent,
  );
  return insert(start, code + (statements.at(-1)?.after?.length ? `\n${indent}` : " "));
}
