import type { NodePath } from "@babel/traverse";
import { asAccess } from "../../analysis/deps/reads";
import { printNode, printOnOneLine, printString } from "../../edit/print";
import { indentRest, isMultiLine } from "../../edit/snippet";
import { bracesEveryIf, styleOf } from "../../edit/style";
import { isOptionalStep } from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { codeOf, type Constant, hasPattern, type Protection } from "../declarations";
import { presenceDepthsOf, printPath } from "../deps/optional-paths";

/** `const target = value`, where both are snippets. */
export function printDeclaration(file: SourceFile, target: string, value: string): string {
  return printNode(file, (j, verbatim) =>
    j.variableDeclaration("const", [j.variableDeclarator(verbatim(target), verbatim(value))]),
  );
}

/** `{ name, id: userId }`, from the name for each key. */
export function printPattern(file: SourceFile, entries: [key: string, name: string][]): string {
  return printOnOneLine(file, (j) =>
    j.objectPattern(
      entries.map(([key, name]) =>
        j.objectProperty.from({ key: j.identifier(key), value: j.identifier(name), shorthand: key === name }),
      ),
    ),
  );
}

export const printPlaceholder = (
  file: SourceFile,
  placeholder: (Constant | Protection)["placeholder"],
): string => (placeholder === "string" ? printString(file, "") : placeholder);

/** On one line if it takes no more than `room` columns, and with an arm to a line otherwise. */
export function printConditional(
  file: SourceFile,
  condition: string,
  value: string,
  otherwise: string,
  room: number,
): string {
  const oneLine = printNode(file, (j, verbatim) =>
    j.conditionalExpression(verbatim(condition), verbatim(value), verbatim(otherwise)),
  );
  if (!isMultiLine(oneLine) && oneLine.length <= room) return oneLine;
  return condition + indentRest(`\n? ${indentRest(value, "  ")}\n: ${otherwise}`, styleOf(file).indent);
}

/** `if (!user) return null;` */
export function printExit(file: SourceFile, condition: string, result: string | undefined): string {
  const hasBraces = bracesEveryIf(file);
  const statement = printNode(file, (j, verbatim) => {
    const exit = j.returnStatement(result === undefined ? null : verbatim(result));
    return j.ifStatement(verbatim(condition), hasBraces ? j.blockStatement([exit]) : exit);
  });
  // recast gives a statement without braces a line of its own.
  return hasBraces ? statement : statement.replace(/\n\s*(?=return\b.*$)/, " ") + styleOf(file).semicolon;
}

export const asArm = (code: NodePath, text: string): string =>
  /^(?:Assignment|Sequence)Expression$/.test(code.type) ||
  (code.isConditionalExpression() && !isMultiLine(text))
    ? `(${text})`
    : text;

/** The properties of a constant's path with `?.` in place of its guards, if that says the same. */
export function optionalPathOf(constant: Constant): string | undefined {
  const { source, guards, placeholder } = constant;
  const access = asAccess(codeOf(source));
  if (!access?.binding || placeholder !== "undefined" || source.kind === "test" || hasPattern(source)) {
    return undefined;
  }
  const properties = [...access.properties, ...(source.kind === "field" ? source.keys : [])];
  const depths = presenceDepthsOf({ binding: access.binding, properties }, guards);
  const dropsNullTest =
    depths?.includes(properties.length) && guards.some(({ at }) => at.isBinaryExpression());
  if (!depths || dropsNullTest) return undefined;
  return printPath(properties, (depth) => depths.includes(depth) || isOptionalStep(access.steps[depth + 1]));
}
