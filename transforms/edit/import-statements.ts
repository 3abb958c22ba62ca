import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isTSExternalModuleReference } from "@babel/types";
import type { ASTNode, ImportSpecifier, JSCodeshift, ObjectProperty } from "jscodeshift";
import { commentsAfter, commentsBefore, isLineDirective } from "../analysis/comments";
import { requiredModule } from "../analysis/modules/imports";
import type { Surroundings } from "../plan/plan";
import { insert, remove, replace, type TextEdit } from "../plan/text-edit";
import { endOf, type Range, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { editList } from "./lists";
import { printNode, printOnOneLine } from "./print";
import { ownRangeOf, removeStatement } from "./statements";
import { styleOf } from "./style";

export interface Specifier {
  /** "default" for a default import. */
  imported: string;
  local: string;
  isType?: boolean;
}

function buildSpecifier(j: JSCodeshift, { imported, local, isType }: Specifier): ImportSpecifier {
  const specifier = j.importSpecifier(j.identifier(imported), j.identifier(local));
  return Object.assign(specifier, { importKind: isType ? "type" : undefined });
}

function buildProperty(j: JSCodeshift, { imported, local }: Specifier): ObjectProperty {
  const [key, value] = [j.identifier(imported), j.identifier(local)];
  return j.objectProperty.from({ key, value, shorthand: imported === local });
}

/** One name for the braces of an import, or for the pattern of a `require`. */
export function printSpecifier(file: SourceFile, specifier: Specifier, inPattern: boolean): string {
  return printNode(file, (j) => (inPattern ? buildProperty : buildSpecifier)(j, specifier));
}

/** The module that a top-level statement loads, by `import` or `require`. */
export function moduleLoadedBy(statement: t.Node): string | undefined {
  if (statement.type === "ImportDeclaration") return statement.source.value;
  if (statement.type === "TSImportEqualsDeclaration") {
    return isTSExternalModuleReference(statement.moduleReference)
      ? statement.moduleReference.expression.value
      : undefined;
  }
  const value = statement.type === "VariableDeclaration" ? statement.declarations[0]?.init : undefined;
  return value ? requiredModule(value.type === "MemberExpression" ? value.object : value) : undefined;
}

function usesRequire({ ast, path, text, isScript }: SourceFile): boolean {
  const { body } = ast.program;
  if (body.some((statement) => statement.type === "ImportDeclaration")) return false;
  const exportsByAssignment = isScript && /^(?:module\.exports|exports\.\w+) *=/m.test(text);
  return (
    exportsByAssignment ||
    path.endsWith(".cjs") ||
    body.some((statement) => statement.type === "VariableDeclaration" && moduleLoadedBy(statement))
  );
}

export function printImport(file: SourceFile, source: string, specifiers: Specifier[]): string {
  const isRequire = usesRequire(file) && !specifiers.some(({ isType }) => isType);
  const code = printOnOneLine(file, (j) => (isRequire ? buildRequire : buildImport)(j, source, specifiers));
  return code + styleOf(file).semicolon;
}

function buildImport(j: JSCodeshift, source: string, specifiers: Specifier[]): ASTNode {
  const areTypes = specifiers.every(({ isType }) => isType);
  const nodes = specifiers.map((specifier) =>
    specifier.imported === "default"
      ? j.importDefaultSpecifier(j.identifier(specifier.local))
      : buildSpecifier(j, { ...specifier, isType: specifier.isType && !areTypes }),
  );
  return j.importDeclaration(nodes, j.stringLiteral(source), areTypes ? "type" : "value");
}

function buildRequire(j: JSCodeshift, source: string, specifiers: Specifier[]): ASTNode {
  const defaultName = specifiers.find(({ imported }) => imported === "default")?.local;
  const loaded = j.callExpression(j.identifier("require"), [j.stringLiteral(source)]);
  const declarator = defaultName
    ? j.variableDeclarator(j.identifier(defaultName), j.memberExpression(loaded, j.identifier("default")))
    : j.variableDeclarator(j.objectPattern(specifiers.map((one) => buildProperty(j, one))), loaded);
  return j.variableDeclaration("const", [declarator]);
}

/** Removes a statement that loads something. Comments stay, but a directive would point at the wrong line. */
export function removeLoadingStatement(file: SourceFile, statement: t.Node): TextEdit {
  const range: Range = ownRangeOf(file, statement);
  const above = commentsBefore(file, range.start).at(-1);
  const inside = file.commentsIn(range).map((comment) => file.textOf(comment));
  if (inside.length > 0) {
    return replace(
      range,
      inside.join(`\n${file.indentAt(range.start)}`) + (file.endsLine(range.end) ? "" : "\n"),
    );
  }
  const [after] = commentsAfter(file, range.end);
  return removeStatement(file, {
    start: above && isLineDirective(above) ? startOf(above) : range.start,
    end: after && isLineDirective(after) ? endOf(after) : range.end,
  });
}

/** Edits an import declaration of which something remains. */
export function editSpecifiers(
  { file, project }: Surroundings,
  { node }: NodePath<t.ImportDeclaration>,
  removed: Set<t.Node>,
  added: string[],
): TextEdit[] {
  const named = node.specifiers.filter((specifier) => specifier.type === "ImportSpecifier");
  const [first] = node.specifiers;
  const whole = first?.type === "ImportSpecifier" ? undefined : first;
  const { bracePadding } = styleOf(file);
  const braces = `{${bracePadding}${added.join(", ")}${bracePadding}}`;
  const sorter = added.length > 0 ? project.importSorterFor(file.path) : undefined;
  if (!whole) return editList(file, named, removed, added, sorter);

  const afterWhole = { start: endOf(whole), end: startOf(node.source) };
  const code = file
    .textOf(afterWhole)
    .replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => " ".repeat(comment.length));
  const list = { start: afterWhole.start, end: afterWhole.start + code.lastIndexOf("}") + 1 };
  if (!code.includes("{")) {
    if (node.specifiers.length > 1) return editList(file, node.specifiers, removed);
    if (removed.has(whole)) return [replace(whole, braces)];
    return added.length > 0 ? [insert(endOf(whole), `, ${braces}`)] : [];
  }
  if (named.length === 0) return [replace(list, added.length > 0 ? `, ${braces}` : "")];
  if (added.length === 0 && named.every((specifier) => removed.has(specifier))) {
    const comments = file.commentsIn(list).map((comment) => ` /*${comment.value.replaceAll("*/", "* /")} */`);
    return [replace(list, comments.join(""))];
  }
  const wholeAndComma = { start: startOf(whole), end: afterWhole.start + code.indexOf("{") };
  return [
    ...(removed.has(whole) ? [remove(wholeAndComma)] : []),
    ...editList(file, named, removed, added, sorter),
  ];
}
