import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { componentAround } from "../analysis/components";
import { isInlineMemoOrigin, originOfBinding } from "../analysis/imports";
import type { MemoObject } from "../analysis/inline-memo";
import { calleeOf } from "../analysis/syntax";
import { upTo } from "../analysis/tree";
import { groupBy } from "../core/collections";
import { LIBRARY } from "../core/options";
import type { Context } from "../core/plan";
import { endOf } from "../core/range";
import { quote, refuse } from "../core/refusal";
import type { SourceFile } from "../core/source-file";
import type { ImportEditor } from "../edit/import-editor";
import { moduleLoadedBy } from "../edit/import-statements";
import { editPattern } from "../edit/lists";
import { NamePool, namesIn } from "../edit/names";
import { ownRangeOf, rangeWithComments, removeDeclarators } from "../edit/statements";
import { insert, type TextEdit } from "../edit/text-edit";
import type { Declarator } from "./locals";
import { printStandIn, redirect } from "./unwrap";

export function bindingsOf(declarator: Declarator): Binding[] {
  return Object.keys(declarator.getBindingIdentifiers()).flatMap(
    (name) => declarator.scope.getBinding(name) ?? [],
  );
}

/** Those of `candidates` whose every use is inside code that goes, or inside another such variable's declaration. */
export function unusedAmong(candidates: Binding[], gone: ReadonlySet<t.Node>): Set<Binding> {
  const unused = new Set<Binding>();
  const goneDeclarators = new Set<t.Node>();
  const isGone = (use: NodePath): boolean =>
    [...upTo(use)].some(({ node }) => gone.has(node) || goneDeclarators.has(node));
  // A variable is used only below its declaration, so one pass from the bottom is enough.
  for (const binding of [...candidates].sort((a, b) => endOf(b.identifier) - endOf(a.identifier))) {
    if (!binding.referencePaths.every(isGone)) continue;
    unused.add(binding);
    if (bindingsOf(binding.path as Declarator).every((sibling) => unused.has(sibling)))
      goneDeclarators.add(binding.path.node);
  }
  return unused;
}

/** Removes variables and leaves their comments. */
export function removeVariables(file: SourceFile, unused: Iterable<Binding>): TextEdit[] {
  const emptied: Declarator[] = [];
  const edits = [...groupBy(unused, ({ path }) => path as Declarator)].flatMap(([declarator, bindings]) => {
    const inPattern = editPattern(file, declarator.node, bindings);
    if (!inPattern) emptied.push(declarator);
    return inPattern ?? [];
  });
  return [...edits, ...removeDeclarators(file, emptied, ownRangeOf)];
}

/** Lets the import go, or reports each use that keeps it. With `--unwrap`, those uses get a stand-in. */
export function releaseLibrary(
  gone: MemoObject[],
  remaining: MemoObject[],
  imports: ImportEditor,
  context: Context,
): TextEdit[] {
  const { file, options, plan } = context;
  const bindings = Object.values(file.program.scope.bindings).filter((binding) =>
    isInlineMemoOrigin(originOfBinding(binding), options.importSource),
  );
  const hookCalls = (memos: MemoObject[]): Set<t.Node> => new Set(memos.map(({ hookCall }) => hookCall.node));
  const isIn = (calls: Set<t.Node>, use: NodePath): boolean =>
    [...upTo(use)].slice(0, 3).some(({ node }) => calls.has(node));
  const [goneCalls, remainingCalls] = [hookCalls(gone), hookCalls(remaining)];
  const isOptedOut = plan.skipped.some(({ reason }) => reason === "ignored");
  for (const { hookCall } of gone) imports.release(calleeOf(hookCall));
  for (const binding of bindings) if (!isOptedOut) imports.releaseIfUnused(binding);

  for (const statement of file.ast.program.body) {
    const source = "source" in statement ? statement.source?.value : undefined;
    const declaresNothing = statement.type !== "ImportDeclaration" || statement.specifiers.length === 0;
    if (declaresNothing && source === LIBRARY)
      plan.skip(
        statement,
        null,
        refuse(
          "memo-escapes",
          "The file re-exports or loads the library; remove this line once nothing needs it.",
        ),
      );
  }

  const uses = bindings.flatMap((binding) =>
    binding.referencePaths.filter((use) => !isIn(goneCalls, use)).map((use) => ({ binding, use })),
  );
  if (!options.unwrap || isOptedOut || uses.length === 0) {
    for (const { use, binding } of uses.filter(({ use }) => !isIn(remainingCalls, use))) {
      plan.skip(
        use,
        componentAround(use)?.name ?? null,
        refuse("memo-escapes", `${quote(binding.identifier.name)} is used other than by calling it.`),
      );
    }
    return [];
  }

  const names = new NamePool((name) => namesIn(file.ast.program).has(name));
  const hook = names.take("usePlainValues");
  const lastImport = file.ast.program.body.findLast(
    (statement, index, body) =>
      body.slice(0, index + 1).every((one) => moduleLoadedBy(one) !== undefined) ||
      statement.type === "ImportDeclaration",
  );
  const standIn = printStandIn(file, hook, names.take("plainValues"));
  const position = lastImport
    ? file.nextLineStart(rangeWithComments(file, lastImport).end)
    : file.text.length;
  const edits = uses.map(({ use, binding }) => {
    imports.release(use);
    const note = "The memo object goes where it cannot be followed; every call on it lost its memoization.";
    plan.change(use, {
      component: componentAround(use)?.name ?? null,
      key: null,
      before: file.textOf(use),
      after: hook,
      note,
      unwrapped: true,
    });
    return redirect(use, binding, hook, context);
  });
  return [...edits, insert(position, `\n${standIn}\n`)];
}
