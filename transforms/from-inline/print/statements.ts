import type { NodePath } from "@babel/traverse";
import { asAccess } from "../../analysis/deps/reads";
import { printNode, printOnOneLine, printString } from "../../edit/print";
import { indentRest, isMultiLine } from "../../edit/snippet";
import { bracesEveryIf, styleOf } from "../../edit/style";
import { isOptionalStep } from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import type { Decided } from "../decided";
import { codeOf, type Constant, fallsBackOnUndefined, type Protection } from "../declarations";
import { presenceDepthsOf, printPath } from "../deps/optional-paths";
import { isAmong } from "../site";

/** `const target = value`, where both are snippets. */
export function printDeclaration(file: SourceFile, target: string, value: string): string {
  return printNode(file, (j, verbatim) =>
    j.variableDeclaration("const", [j.variableDeclarator(verbatim(target), verbatim(value))]),
  );
}

/** `{ name, id: userId = 0 }` */
export function printPattern(
  file: SourceFile,
  entries: { key: string; name: string; fallback?: string }[],
): string {
  return printOnOneLine(file, (j, verbatim) =>
    j.objectPattern(
      entries.map(({ key, name, fallback }) => {
        const target =
          fallback === undefined
            ? j.identifier(name)
            : j.assignmentPattern(j.identifier(name), verbatim(fallback));
        return j.objectProperty.from({ key: j.identifier(key), value: target, shorthand: key === name });
      }),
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
export function optionalPathOf(constant: Constant, decided: Decided): string | undefined {
  const { source, guards, placeholder } = constant;
  const access = asAccess(codeOf(source));
  if (
    !access?.binding ||
    placeholder !== "undefined" ||
    source.kind === "test" ||
    (source.kind === "field" && source.fallback)
  ) {
    return undefined;
  }
  if (source.kind === "declarator" && source.declarator.node.id.type !== "Identifier") return undefined;
  const properties = [...access.properties, ...(source.kind === "field" ? source.keys : [])];
  // A variable that is itself read under a guard is undefined while that fails.
  const root = decided.variables.get(access.binding);
  const implied =
    root?.kind === "constant" &&
    fallsBackOnUndefined(root) &&
    root.source.kind !== "read" &&
    properties.length > 0
      ? root.testedUnder
      : [];
  const own = guards.filter((guard) => !isAmong(guard, implied));
  const depths = presenceDepthsOf({ binding: access.binding, properties }, own);
  const dropsNullTest =
    depths?.includes(properties.length) && own.some((guard) => guard.at.isBinaryExpression());
  if (!depths || dropsNullTest) return undefined;
  const isOptional = (depth: number): boolean =>
    depths.includes(depth) || (depth === 0 && implied.length > 0) || isOptionalStep(access.steps[depth + 1]);
  return printPath(properties, isOptional);
}
