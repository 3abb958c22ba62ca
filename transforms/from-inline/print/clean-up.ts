import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { elementsOf } from "../../analysis/deps/missing-deps";
import { asAccess, type Read, readsIn } from "../../analysis/deps/reads";
import { editList, editPattern } from "../../edit/lists";
import { ownRangeOf, rangeWithComments, removeDeclarators, removeStatement } from "../../edit/statements";
import { insert, type TextEdit } from "../../plan/text-edit";
import { groupBy, unique } from "../../syntax/collections";
import { isHookCall } from "../../syntax/nodes";
import { endOf, type Located, type Range, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import type { SourceFile } from "../../syntax/source-file";
import { upTo } from "../../syntax/tree";
import type { Decided } from "../decided";
import type { Hook } from "../declarations";
import { bindingsOf, type Declarator } from "../site";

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

/** Brings the deps of the user's own hooks in step: the memo object goes, and a hook that came out of one is listed. */
export function updateOuterDeps(
  file: SourceFile,
  memoUses: NodePath[],
  decided: Decided,
  nameOf: (hook: Hook) => string,
): TextEdit[] {
  const around = [...decided.hooks.values()].flatMap(({ site: { places, component, depsArgument } }) =>
    depsArgument
      ? places.flatMap((place) =>
          [...upTo(place, component.path)].filter(({ key, parent }) => key === 0 && isHookCall(parent)),
        )
      : [],
  );
  const arrays = [
    ...memoUses.map(({ parentPath }) => parentPath as NodePath),
    ...around.map((callback) => callback.getSibling(1) as NodePath),
  ];
  return unique(arrays).flatMap((array) => {
    if (!array.isArrayExpression()) return [];
    const callback = array.getSibling(0) as NodePath;
    const isNoLongerRead = (dependency: NodePath): boolean => {
      const isOfDependency = ({ binding }: Read): boolean => binding === asAccess(dependency)?.binding;
      return readsIn(callback).some(isOfDependency) && !decided.readsLeftIn(callback).some(isOfDependency);
    };
    const elements = elementsOf(array);
    const gone = elements.filter((one) => memoUses.includes(one) || isNoLongerRead(one));
    const added = unique(
      decided.hookPlacesIn(callback).map(({ node }) => nameOf(decided.hooks.get(node) as Hook)),
    );
    if (elements.length === 0) return [insert(startOf(array) + 1, added.join(", "))];
    return editList(
      file,
      elements.map(({ node }) => node),
      new Set(gone.map(({ node }) => node)),
      added,
    );
  });
}
