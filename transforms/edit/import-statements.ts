import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isTSExternalModuleReference } from "@babel/types";
import type { ASTNode, ImportSpecifier, JSCodeshift, ObjectProperty } from "jscodeshift";
import { commentsAfter, commentsBefore, directiveGoverning, isLineDirective } from "../analysis/comments";
import { requiredModule } from "../analysis/modules/imports";
import { LIBRARY } from "../plan/options";
import { insert, remove, replace, type TextEdit } from "../plan/text-edit";
import { endOf, type Range, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { editList } from "./lists";
import { printNode, printOnOneLine } from "./print";
import { ownRangeOf, rangeWithComments, removeStatement } from "./statements";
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

function usesRequire({ ast, path, text }: SourceFile): boolean {
  const { body, sourceType } = ast.program;
  if (body.some((statement) => statement.type === "ImportDeclaration")) return false;
  const exportsByAssignment = sourceType === "script" && /^(?:module\.exports|exports\.\w+) *=/m.test(text);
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

const HEADER =
  /@(?:flow|noflow|jsx|format|prettier|ts-nocheck|ts-check|license|preserve|file|generated|\w+-environment)|copyright|licen[cs]e|\(c\)|©|^\/ *<reference|^\s*eslint[- ](?!disable-next)|^\s*globals? /i;

/** Adds an import after the packages among the leading imports, or else below the file's header. */
export function addImport(file: SourceFile, code: string, source: string): TextEdit {
  const { body } = file.ast.program;
  const firstImport = body.findIndex((statement) => moduleLoadedBy(statement) !== undefined);
  const afterImports = body.findIndex(
    (statement, index) => index > firstImport && moduleLoadedBy(statement) === undefined,
  );
  // A `require` further down would come too late for code above it.
  const isLeading = firstImport === 0 || body[firstImport]?.type === "ImportDeclaration";
  const leading = isLeading ? body.slice(firstImport, afterImports === -1 ? undefined : afterImports) : [];
  const library = source === "react" && leading.find((statement) => moduleLoadedBy(statement) === LIBRARY);
  if (library && file.startsLine(startOf(library)) && !directiveGoverning(file, startOf(library))) {
    return insert(file.lineStart(startOf(library)), `${code}\n`);
  }
  const anchor =
    leading.findLast(
      (statement) => !/^(?:\.|[@~#]\/)|\.(?:s?css|less)$/.test(moduleLoadedBy(statement) ?? ""),
    ) ?? leading.at(-1);
  if (anchor) {
    const { end } = rangeWithComments(file, anchor);
    if (!file.endsLine(end) || file.lineEnd(end) === file.text.length) {
      return insert(startOf(anchor), `${code.replace(/;?$/, ";")} `);
    }
    return insert(file.nextLineStart(end), `${file.indentAt(startOf(anchor))}${code}\n`);
  }
  const first = startOfStatement(body[0] ?? file.ast.program);
  const comments = commentsBefore(file, first);
  const ownComment = comments[comments.findLastIndex(({ value }) => HEADER.test(value)) + 1];
  const start = ownComment ? startOf(ownComment) : first;
  return file.startsLine(start)
    ? insert(file.lineStart(start), `${code}\n\n`)
    : insert(start, `${code.replace(/;?$/, ";")} `);
}

function startOfStatement(statement: t.Node): number {
  const declaration = "declaration" in statement ? statement.declaration : statement;
  const [decorator] = declaration && "decorators" in declaration ? (declaration.decorators ?? []) : [];
  return Math.min(startOf(statement), startOf(decorator ?? statement));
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
  file: SourceFile,
  { node }: NodePath<t.ImportDeclaration>,
  removed: Set<t.Node>,
  added: string[],
): TextEdit[] {
  const named = node.specifiers.filter((specifier) => specifier.type === "ImportSpecifier");
  const [first] = node.specifiers;
  const whole = first?.type === "ImportSpecifier" ? undefined : first;
  const { bracePadding } = styleOf(file);
  const braces = `{${bracePadding}${added.join(", ")}${bracePadding}}`;
  if (!whole) return editList(file, named, removed, added);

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
  return [...(removed.has(whole) ? [remove(wholeAndComma)] : []), ...editList(file, named, removed, added)];
}
