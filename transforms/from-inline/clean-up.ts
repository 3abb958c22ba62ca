import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { MemoObject } from "../analysis/react/inline-memo";
import { editList, editPattern } from "../edit/lists";
import { ownRangeOf, rangeWithComments, removeDeclarators, removeStatement } from "../edit/statements";
import type { TextEdit } from "../plan/text-edit";
import { groupBy } from "../syntax/collections";
import { endOf, type Located, type Range } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import type { SourceFile } from "../syntax/source-file";
import { upTo } from "../syntax/tree";
import { bindingsOf, type Declarator } from "./site";

/** Those of `candidates` whose every use is inside code that goes, or inside another such variable's declaration. */
export function unusedAmong(candidates: Binding[], gone: ReadonlySet<t.Node>): Set<Binding> {
  const unused = new Set<Binding>();
  const goneDeclarators = new Set<t.Node>();
  const isGone = (use: NodePath): boolean =>
    [...upTo(use)].some(({ node }) => gone.has(node) || goneDeclarators.has(node));
  // A variable is used only below its declaration, so one pass from the bottom is enough.
  for (const binding of [...candidates].sort((a, b) => endOf(b.identifier) - endOf(a.identifier))) {
    if (!referencesTo(binding).every(isGone)) continue;
    unused.add(binding);
    if (bindingsOf(binding.path as Declarator).every((sibling) => unused.has(sibling))) {
      goneDeclarators.add(binding.path.node);
    }
  }
  return unused;
}

/** Removes variables, and leaves the comments of a statement unless it is among those `commented` elsewhere. */
export function removeVariables(
  file: SourceFile,
  unused: Binding[],
  commented: ReadonlySet<Located> = new Set(),
): TextEdit[] {
  const emptied: Declarator[] = [];
  const functions = unused.filter(({ path }) => path.isFunctionDeclaration());
  const variables = unused.filter((binding) => !functions.includes(binding));
  const edits = [...groupBy(variables, ({ path }) => path as Declarator)].flatMap(
    ([declarator, bindings]) => {
      const inPattern = editPattern(file, declarator.node, bindings);
      if (!inPattern) emptied.push(declarator);
      return inPattern ?? [];
    },
  );
  const rangeOf = (_: SourceFile, statement: Located): Range =>
    commented.has(statement) ? rangeWithComments(file, statement) : ownRangeOf(file, statement);
  return [
    ...edits,
    ...removeDeclarators(file, emptied, rangeOf),
    ...functions.map(({ path }) => removeStatement(file, rangeOf(file, path.node))),
  ];
}

export function removeFromDeps(
  file: SourceFile,
  memos: MemoObject[],
  leaving: ReadonlySet<Binding>,
): TextEdit[] {
  const uses = memos
    .flatMap(({ usesInDeps }) => usesInDeps)
    .filter((use) => [...leaving].some((binding) => referencesTo(binding).includes(use)));
  return [...groupBy(uses, ({ parent }) => parent as t.ArrayExpression)].flatMap(([{ elements }, group]) =>
    editList(
      file,
      elements.flatMap((element) => element ?? []),
      new Set(group.map(({ node }) => node)),
    ),
  );
}
