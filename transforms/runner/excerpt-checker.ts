import { getBindingIdentifiers, type Node, type Statement } from "@babel/types";
import type { TypeChecker } from "../plan/project/types";
import { endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";

interface Part {
  text: string;
  declares: string[];
  mentions: Set<string>;
}

/** Asks about an excerpt of the file: the statements that change, those that use them, and what all these use. */
export function excerptChecker(
  checker: TypeChecker,
  file: SourceFile,
  output: string,
  doubts: number[],
): TypeChecker {
  const unrelated = unrelatedStatements(file, output, doubts);
  const excerptOf = (text: string): string =>
    unrelated.reduce((rest, statement) => rest.replace(statement, ""), text);
  return {
    findNewErrors: (before, afters) => checker.findNewErrors(excerptOf(before), afters.map(excerptOf)),
  };
}

function unrelatedStatements(file: SourceFile, output: string, doubts: number[]): string[] {
  const [changed, others] = [[], []] as [Part[], Part[]];
  for (const statement of file.ast.program.body) {
    const text = file.textOf(statement);
    const isInDoubt = doubts.some((offset) => startOf(statement) <= offset && offset < endOf(statement));
    const part = {
      text,
      declares: valuesDeclaredBy(statement),
      mentions: new Set(text.match(/[\p{ID_Continue}$]+/gu)),
    };
    (isInDoubt || !standsOnceIn(output, text) || !standsOnceIn(file.text, text) ? changed : others).push(
      part,
    );
  }
  const uses = (user: Part, used: Part): boolean => used.declares.some((name) => user.mentions.has(name));
  const mustStay = (part: Part): boolean =>
    part.declares.length === 0 || changed.some((used) => uses(part, used));
  const kept = new Set([...changed, ...others.filter(mustStay)]);
  for (const user of kept) for (const part of others) if (uses(user, part)) kept.add(part);
  return others.filter((part) => !kept.has(part)).map(({ text }) => text);
}

function standsOnceIn(text: string, part: string): boolean {
  const at = text.indexOf(part);
  return at >= 0 && at === text.lastIndexOf(part);
}

/** Only functions and variables take long to check. Every other statement stays. */
function valuesDeclaredBy(statement: Statement): string[] {
  const declaration: Node =
    (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
  if (declaration.type === "FunctionDeclaration") return declaration.id ? [declaration.id.name] : [];
  return declaration.type === "VariableDeclaration" ? Object.keys(getBindingIdentifiers(declaration)) : [];
}
