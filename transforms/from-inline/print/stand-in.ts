/** With --unwrap, a local function takes the library's place for memo objects that go where this file cannot follow. */
import type { Binding, NodePath } from "@babel/traverse";
import { originOf, originOfBinding } from "../../analysis/modules/imports";
import { componentAround } from "../../analysis/react/components";
import { isHookOrigin } from "../../analysis/react/hook-imports";
import type { ImportEditor } from "../../edit/import-editor";
import { moduleLoadedBy } from "../../edit/import-statements";
import { NamePool } from "../../edit/names";
import { rangeWithComments } from "../../edit/statements";
import { styleOf } from "../../edit/style";
import type { Context } from "../../plan/plan";
import { insert, replace, type TextEdit } from "../../plan/text-edit";
import { isMember, isShorthandValue } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { mentions } from "../../syntax/references";
import type { SourceFile } from "../../syntax/source-file";

const MEMO_FUNCTION = "<T>(value: T, deps: readonly unknown[]) => T";

/** `uses` are those of the library's hook, and `types` its other imports. */
export function useStandIn(
  uses: NodePath[],
  types: Binding[],
  imports: ImportEditor,
  context: Context,
): TextEdit[] {
  const { file, plan } = context;
  const names = new NamePool((name) => mentions(file.program, name));
  const hook = names.take("usePlainValues");
  const note = "The memo object goes where it cannot be followed; every call on it lost its memoization.";
  for (const use of [...uses, ...types.map(({ path }) => path)]) {
    plan.change(use, {
      component: componentAround(use)?.name ?? null,
      key: null,
      before: file.textOf(use),
      after: hook,
      note,
      unwrapped: true,
    });
  }
  for (const use of uses) imports.release(use);
  for (const type of types) imports.drop(type);

  const { body } = file.ast.program;
  const firstCode = body.findIndex((statement) => moduleLoadedBy(statement) === undefined);
  const lastImport = body.findLast(({ type }) => type === "ImportDeclaration") ?? body[firstCode - 1];
  const position = lastImport
    ? file.nextLineStart(rangeWithComments(file, lastImport).end)
    : file.text.length;
  const standIn = printStandIn(file, hook, names.take("plainValues"), types);
  return [...uses.map((use) => redirect(use, hook, context)), insert(position, `\n${standIn}\n`)];
}

/** Points one use of the library's hook at the stand-in. */
function redirect(use: NodePath, name: string, context: Context): TextEdit {
  const { file } = context;
  const { parent, parentPath } = use;
  if (parentPath && isMember(parent) && isHookOrigin(originOf(parentPath), context)) {
    return replace(parent, name);
  }
  if (parent.type === "ExportSpecifier" && contains(parent.exported, use)) {
    return replace(use, `${name} as ${file.textOf(use)}`);
  }
  return replace(use, isShorthandValue(use) ? `${file.textOf(use)}: ${name}` : name);
}

function printStandIn(file: SourceFile, hook: string, object: string, types: Binding[]): string {
  const { semicolon, indent, bracePadding } = styleOf(file);
  const typed = (code: string): string => (file.isTypeScript ? code : "");
  const traps = `{${bracePadding}get: () => (value${typed(": unknown")}) => value${bracePadding}}`;
  const meaningOf = (type: Binding): string =>
    originOfBinding(type)?.names[0] === "MemoFunction" ? MEMO_FUNCTION : `ReturnType<typeof ${hook}>`;
  return [
    "// Every key returns its value as it is: nothing is memoized.",
    `const ${object} = new Proxy({}, ${traps})${semicolon}`,
    `function ${hook}${typed("<Key extends string>")}(${typed("..._keys: Key[]")}) {`,
    `${indent}return ${object}${typed(` as Record<Key, ${MEMO_FUNCTION}>`)}${semicolon}`,
    "}",
    ...types.map((type) => `type ${type.identifier.name} = ${meaningOf(type)}${semicolon}`),
  ].join("\n");
}
