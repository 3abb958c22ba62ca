import { getBindingIdentifiers, type Node, type Statement } from "@babel/types";
import { remove, splice, type TextEdit } from "../plan/text-edit";
import { endOf, type Range, rangeOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";

interface Part {
  statement: Statement;
  declares: string[];
  mentions: Set<string>;
}

/**
 * Gives what the compiler has to see of the file after some edits: the statements in doubt, those that use them,
 * and what all these use. `usualEdits` show which names a statement may mention once it is rewritten.
 */
export function excerptsOf(
  file: SourceFile,
  usualEdits: readonly TextEdit[],
  doubts: number[],
): (edits: readonly TextEdit[]) => string {
  const unrelated = unrelatedStatements(file, usualEdits, doubts);
  return (edits) => textWithout(file, unrelated, edits);
}

/** The file's text after some edits, less those of `statements` that no edit reaches out of. */
export function textWithout(file: SourceFile, statements: Statement[], edits: readonly TextEdit[]): string {
  // Hermes reads a Flow `component` that takes a ref as two statements in one place.
  const { body } = file.ast.program;
  const isAlone = (statement: Statement): boolean =>
    body.every((other) => other === statement || !overlaps(rangeOf(other), statement));
  const dropped = statements.filter(
    (one) => !edits.some((edit) => crosses(edit, one)) && (file.isTypeScript || isAlone(one)),
  );
  const kept = edits.filter((edit) => !dropped.some((statement) => overlaps(edit, statement)));
  return splice(file.text, { start: 0, end: file.text.length }, [...kept, ...dropped.map(remove)]);
}

const overlaps = ({ start, end }: Range, statement: Statement): boolean =>
  end > startOf(statement) && start < endOf(statement);

const crosses = (edit: TextEdit, statement: Statement): boolean =>
  overlaps(edit, statement) && (edit.start < startOf(statement) || edit.end > endOf(statement));

function unrelatedStatements(file: SourceFile, edits: readonly TextEdit[], doubts: number[]): Statement[] {
  const parts = file.ast.program.body.map((statement): Part => {
    const written = edits.filter((edit) => overlaps(edit, statement)).map(({ text }) => text);
    const words = [file.textOf(statement), ...written].join(" ").match(/[\p{ID_Continue}$]+/gu);
    return { statement, declares: valuesDeclaredBy(statement), mentions: new Set(words) };
  });
  const inDoubt = parts.filter(({ statement }) =>
    doubts.some((offset) => startOf(statement) <= offset && offset < endOf(statement)),
  );
  const uses = (user: Part, used: Part): boolean => used.declares.some((name) => user.mentions.has(name));
  const mustStay = (part: Part): boolean =>
    part.declares.length === 0 ||
    inDoubt.some((used) => uses(part, used)) ||
    edits.some((edit) => crosses(edit, part.statement));
  const kept = new Set([...inDoubt, ...parts.filter(mustStay)]);
  for (const user of kept) for (const part of parts) if (uses(user, part)) kept.add(part);
  return parts.filter((part) => !kept.has(part)).map(({ statement }) => statement);
}

/** Only functions and variables take long to check. Every other statement stays. */
function valuesDeclaredBy(statement: Statement): string[] {
  const declaration: Node =
    (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
  if (declaration.type === "FunctionDeclaration") return declaration.id ? [declaration.id.name] : [];
  return declaration.type === "VariableDeclaration" ? Object.keys(getBindingIdentifiers(declaration)) : [];
}
