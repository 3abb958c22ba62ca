/** Shows React Compiler each component with plain values in place of its calls, and reads what it caches. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { asAccess } from "../../analysis/deps/reads";
import { isReactive } from "../../analysis/deps/variables";
import type { InlineCall } from "../../analysis/react/inline-memo";
import { impuritiesIn } from "../../analysis/values/effects";
import type { Context } from "../../plan/plan";
import { replace, splice, type TextEdit } from "../../plan/text-edit";
import { startsWith } from "../../syntax/collections";
import { contains, endOf, type Range, startOf } from "../../syntax/range";
import type { SourceFile } from "../../syntax/source-file";
import { withoutCasts } from "../../syntax/tree";
import { expressionOf } from "../find/factories";
import type { Repeatable } from "./find-needless";

/** Those that the compiler makes anew no more often than their deps change. */
export function memoizedByCompiler(
  candidates: Repeatable[],
  calls: ReadonlyMap<t.Node, InlineCall>,
  { file, project }: Context,
): Repeatable[] {
  if (candidates.length === 0) return [];
  const edits = [...calls.values()].flatMap((call) => blankAroundValue(call, file));
  const cached = project.cachedByReactCompilerIn(
    file.path,
    splice(file.text, { start: 0, end: file.text.length }, withoutNested(edits)),
  );

  return candidates.filter(({ call, value, listed, component }) => {
    const paths = listed.flatMap((dependency) => asAccess(dependency) ?? []);
    const changesWithDeps = ([name = "", ...properties]: string[]): boolean => {
      const binding = value.scope.getBinding(name);
      return (
        (binding !== undefined && !isReactive(binding, component)) ||
        paths.some((path) => path.name === name && startsWith(properties, path.properties))
      );
    };
    const isCached = (code: NodePath): boolean =>
      cached.some(
        ({ start, end, keys }) =>
          start === startOf(code) && end === endOf(code) && keys.every(changesWithDeps),
      );
    const work = call.form === "lazy" ? impuritiesIn(value) : [];
    return [withoutCasts(value), ...work].every(isCached);
  });
}

/** Leaves `(value)` of a call, with every offset as it was. */
function blankAroundValue(call: InlineCall, file: SourceFile): TextEdit[] {
  const value = expressionOf(call);
  if (!value) return [];
  const before = { start: startOf(call.path), end: startOf(value) };
  const after = { start: endOf(value), end: endOf(call.path) };
  const blank = (range: Range): string =>
    file
      .textOf(range)
      .slice(1)
      .replace(/[^\r\n]/g, " ");
  return [replace(before, `(${blank(before)}`), replace(after, `${blank(after)})`)];
}

/** A call in the deps of another is blanked with them. */
const withoutNested = (edits: TextEdit[]): TextEdit[] =>
  edits.filter((edit) => !edits.some((other) => other !== edit && contains(other, edit)));
