import type * as t from "@babel/types";
import { commentsBefore } from "../analysis/comments";
import type { Surroundings } from "../plan/plan";
import { insert, type TextEdit } from "../plan/text-edit";
import { startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { chooseSlot } from "./import-order/choose-slot";
import { isOwnModule, leadingImportsOf, offsetBelow, type Row, rowsOf } from "./import-order/rows";
import { rangeWithComments } from "./statements";

export interface NewImport {
  source: string;
  isType: boolean;
  code: string;
}

const HEADER =
  /@(?:flow|noflow|jsx|format|prettier|ts-nocheck|ts-check|license|preserve|file|generated|\w+-environment)|copyright|licen[cs]e|\(c\)|©|^\/ *<reference|^\s*(?:es|ox)lint[- ](?!disable-next)|^[\s*]*biome-ignore-(?:all|start)|^\s*globals? /i;

/** Insertions that keep the file's imports in order, given the statements that the same change removes. */
export function placeImports(
  imports: NewImport[],
  removed: ReadonlySet<t.Node>,
  context: Surroundings,
): TextEdit[] {
  if (imports.length === 0) return [];
  const { file, project } = context;
  const statements = leadingImportsOf(file);
  const last = statements.at(-1);
  const start = last ? startOf(last) : offsetBelowHeader(file);
  if (!file.startsLine(start) || !statements.every((statement) => hasOwnLines(file, statement))) {
    return imports.map(({ code }) => insert(start, `${code.replace(/;?$/, ";")} `));
  }

  const end = last ? offsetBelow(file, last) : file.lineStart(start);
  const indent = last ? file.indentAt(start) : "";
  const rows = rowsOf(statements, removed, context);
  for (const { source, isType, code } of imports) {
    const entry = { source, isType, isBare: false, isOwn: isOwnModule(source, context) };
    const { index, blankAbove, blankBelow } = chooseSlot(rows, entry, project.importSorterFor(file.path));
    const offset = rows[index]?.offset ?? end;
    const blank = (isWanted: boolean): Row[] => (isWanted ? [{ offset, text: "" }] : []);
    rows.splice(index, 0, ...blank(blankAbove), { offset, entry, text: indent + code }, ...blank(blankBelow));
  }
  if (!last) rows.push({ offset: end, text: "" });
  return rows.flatMap(({ offset, text }) => (text === undefined ? [] : insert(offset, `${text}\n`)));
}

function hasOwnLines(file: SourceFile, statement: t.Statement): boolean {
  const { start, end } = rangeWithComments(file, statement);
  return file.startsLine(start) && file.endsLine(end) && file.lineEnd(end) < file.text.length;
}

/** Where the first statement begins, with the comments that are about it and not about the file. */
function offsetBelowHeader(file: SourceFile): number {
  const first = startOfStatement(file.ast.program.body[0] ?? file.ast.program);
  const comments = commentsBefore(file, first);
  const ownComment = comments[comments.findLastIndex(({ value }) => HEADER.test(value)) + 1];
  return ownComment ? startOf(ownComment) : first;
}

function startOfStatement(statement: t.Node): number {
  const declaration = "declaration" in statement ? statement.declaration : statement;
  const [decorator] = declaration && "decorators" in declaration ? (declaration.decorators ?? []) : [];
  return Math.min(startOf(statement), startOf(decorator ?? statement));
}
