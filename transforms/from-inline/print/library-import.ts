import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { originOfBinding } from "../../analysis/modules/imports";
import { componentAround } from "../../analysis/react/components";
import { isHookOrigin, isRuntimeModule } from "../../analysis/react/hook-imports";
import type { MemoObject } from "../../analysis/react/inline-memo";
import type { ImportEditor } from "../../edit/import-editor";
import { LIBRARY } from "../../plan/options";
import type { Context } from "../../plan/plan";
import { quote, refuse } from "../../plan/refusal";
import type { TextEdit } from "../../plan/text-edit";
import { calleeOf } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { useStandIn } from "./stand-in";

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
