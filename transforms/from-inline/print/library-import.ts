import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { originOf, originOfBinding } from "../../analysis/modules/imports";
import { componentAround } from "../../analysis/react/components";
import { isHookOrigin, isRuntimeModule } from "../../analysis/react/hook-imports";
import type { MemoObject } from "../../analysis/react/inline-memo";
import type { ImportEditor } from "../../edit/import-editor";
import { moduleLoadedBy } from "../../edit/import-statements";
import { NamePool } from "../../edit/names";
import { rangeWithComments } from "../../edit/statements";
import { LIBRARY } from "../../plan/options";
import type { Context } from "../../plan/plan";
import { quote, refuse } from "../../plan/refusal";
import { insert, replace, type TextEdit } from "../../plan/text-edit";
import { calleeOf, isMember, isShorthandValue } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { mentions, referencesTo } from "../../syntax/references";
import { printStandIn } from "./stand-in";

/**
 * Lets the import go, or reports each use that keeps it. With `--unwrap`, those uses get a stand-in, unless a call
 * still `needsLibrary`.
 */
export function releaseLibrary(
  gone: MemoObject[],
  remaining: MemoObject[],
  needsLibrary: boolean,
  imports: ImportEditor,
  context: Context,
): TextEdit[] {
  const { file, options, plan } = context;
  const topLevel = Object.values(file.program.scope.bindings);
  const hooks = topLevel.filter((binding) => isHookOrigin(originOfBinding(binding), context));
  const types = topLevel.filter(
    (binding) => isLibrary(originOfBinding(binding)?.source, context) && !hooks.includes(binding),
  );
  const isOptedOut = plan.skipped.some(({ reason }) => reason === "ignored");
  const isHookCallOf = (memos: MemoObject[], use: NodePath): boolean =>
    memos.some(({ hookCall }) => contains(calleeOf(hookCall), use));
  const uses = hooks.flatMap(referencesTo).filter((use) => !isHookCallOf(gone, use));

  for (const { hookCall } of gone) imports.release(calleeOf(hookCall));
  for (const binding of hooks) if (referencesTo(binding).length === 0 && !isOptedOut) imports.drop(binding);
  for (const statement of file.ast.program.body.filter((each) => loadsLibraryForOthers(each, context))) {
    plan.skip(
      statement,
      null,
      refuse(
        "memo-escapes",
        "The file re-exports or loads the library; remove this line once nothing needs it.",
      ),
    );
  }
  if (options.unwrap && !isOptedOut && !needsLibrary) {
    return uses.length + types.length > 0 ? useStandIn(uses, types, imports, context) : [];
  }

  for (const use of [
    ...uses.filter((one) => !isHookCallOf(remaining, one)),
    ...types.map(({ path }) => path),
  ]) {
    plan.skip(
      use,
      componentAround(use)?.name ?? null,
      refuse("memo-escapes", `${quote(file.textOf(use))} is used other than by calling it.`),
    );
  }
  return [];
}

/** The `--import-source` module may export other things too. */
function isLibrary(source: string | undefined, context: Context): boolean {
  if (source === undefined || source === context.options.importSource) return source === LIBRARY;
  return isRuntimeModule(source, context);
}

function loadsLibraryForOthers(statement: t.Statement, context: Context): boolean {
  const declaresNothing = statement.type !== "ImportDeclaration" || statement.specifiers.length === 0;
  return declaresNothing && "source" in statement && isLibrary(statement.source?.value, context);
}

function useStandIn(uses: NodePath[], types: Binding[], imports: ImportEditor, context: Context): TextEdit[] {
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
