import type * as t from "@babel/types";
import { commentsBefore, isLineDirective } from "../../analysis/comments";
import type { Surroundings } from "../../plan/plan";
import { startOf } from "../../syntax/range";
import type { SourceFile } from "../../syntax/source-file";
import { moduleLoadedBy } from "../import-statements";
import { rangeWithComments } from "../statements";
import type { ImportEntry } from "./convention";

/** A line of the import section, or the lines of one import. A new row goes in at the offset of the one below. */
export interface Row {
  offset: number;
  /** Undefined for a blank line. */
  entry?: ImportEntry;
  isRemoved?: boolean;
  /** Only a new row has it. */
  text?: string;
}

/** The imports at the top of the file, or its `require` statements if it has none. */
export function leadingImportsOf({ ast }: SourceFile): t.Statement[] {
  const { body } = ast.program;
  const firstImport = body.findIndex(({ type }) => type === "ImportDeclaration");
  const belongs = (statement: t.Statement): boolean =>
    moduleLoadedBy(statement) !== undefined &&
    (firstImport === -1 || statement.type !== "VariableDeclaration");
  // A `require` further down would come too late for code above it.
  const fromFirst = body.slice(Math.max(firstImport, 0));
  const end = fromFirst.findIndex((statement) => !belongs(statement));
  return end === -1 ? fromFirst : fromFirst.slice(0, end);
}

export function rowsOf(
  statements: t.Statement[],
  removed: ReadonlySet<t.Node>,
  context: Surroundings,
): Row[] {
  const { file } = context;
  return statements.flatMap((statement, index): Row[] => {
    const [previous, isRemoved] = [statements[index - 1], removed.has(statement)];
    // The comments above the first import may be the file's header, and those above a removed one stay.
    const comments = commentsBefore(file, startOf(statement));
    const firstOwn = previous && !isRemoved ? 0 : comments.findLastIndex((one) => !isLineDirective(one)) + 1;
    const offset = file.lineStart(startOf(comments[firstOwn] ?? statement));
    const row = { offset, isRemoved, entry: entryOf(statement, context) };
    const gapStart = previous ? offsetBelow(file, previous) : offset;
    return /^[ \t]*[\r\n]|\n[ \t]*\r?\n/.test(file.text.slice(gapStart, offset))
      ? [{ offset: gapStart }, row]
      : [row];
  });
}

export const offsetBelow = (file: SourceFile, statement: t.Statement): number =>
  file.nextLineStart(rangeWithComments(file, statement).end);

function entryOf(statement: t.Statement, context: Surroundings): ImportEntry {
  const source = moduleLoadedBy(statement) ?? "";
  const isImport = statement.type === "ImportDeclaration";
  return {
    source,
    isType: isImport && /^type/.test(statement.importKind ?? ""),
    isBare: isImport && statement.specifiers.length === 0 && !context.file.textOf(statement).includes("{"),
    isOwn: isOwnModule(source, context),
  };
}

export function isOwnModule(source: string, { file, project }: Surroundings): boolean {
  return /^@?\w/.test(source) && project.isOwnModule(file.path, source);
}
