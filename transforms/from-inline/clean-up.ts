import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { MemoObject } from "../analysis/react/inline-memo";
import { editList, editPattern } from "../edit/lists";
import { ownRangeOf, rangeWithComments, removeDeclarators } from "../edit/statements";
import type { TextEdit } from "../plan/text-edit";
import { groupBy, unique } from "../syntax/collections";
import { endOf, type Located, type Range } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import type { SourceFile } from "../syntax/source-file";
import { upTo } from "../syntax/tree";
import type { Declarator } from "./locals";
import type { Conversion } from "./variants";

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
    if (!referencesTo(binding).every(isGone)) continue;
    unused.add(binding);
    if (bindingsOf(binding.path as Declarator).every((sibling) => unused.has(sibling))) {
      goneDeclarators.add(binding.path.node);
    }
  }
  return unused;
}

/** For each declaration that goes as a whole, the call whose hook repeats it with its comments. */
export type Heirs = ReadonlyMap<Located, NodePath>;

/** The variables that only hooks still need, each of which has its own copy. */
export function findOnlyCopies(conversions: Conversion[]): { onlyCopies: Set<Binding>; heirs: Heirs } {
  const moved = new Set<NodePath>(conversions.flatMap(({ form }) => form.moved));
  const copied = conversions.flatMap(({ form }) => form.copied).filter(({ path }) => !moved.has(path));
  const onlyCopies = unusedAmong(
    unique(copied),
    new Set(conversions.map(({ hoisting }) => hoisting.call.node)),
  );
  const heirs = new Map<Located, NodePath>();
  for (const { form, hoisting } of conversions) {
    for (const { path } of form.copied) {
      const isWhole =
        (path.parent as t.VariableDeclaration).declarations.length === 1 &&
        bindingsOf(path as Declarator).every((binding) => onlyCopies.has(binding));
      if (isWhole && !heirs.has(path.parent)) heirs.set(path.parent, hoisting.call);
    }
  }
  return { onlyCopies, heirs };
}

/** Removes variables, and leaves the comments that no hook has taken. */
export function removeVariables(file: SourceFile, unused: Iterable<Binding>, heirs: Heirs): TextEdit[] {
  const emptied: Declarator[] = [];
  const edits = [...groupBy(unused, ({ path }) => path as Declarator)].flatMap(([declarator, bindings]) => {
    const inPattern = editPattern(file, declarator.node, bindings);
    if (!inPattern) emptied.push(declarator);
    return inPattern ?? [];
  });
  const rangeOf = (_: SourceFile, statement: Located): Range =>
    heirs.has(statement) ? rangeWithComments(file, statement) : ownRangeOf(file, statement);
  return [...edits, ...removeDeclarators(file, emptied, rangeOf)];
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
