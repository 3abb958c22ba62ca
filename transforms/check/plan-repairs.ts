import type { NodePath } from "@babel/traverse";
import type { ArrayExpression } from "@babel/types";
import { asDepsArray, elementsOf } from "../analysis/deps/missing-deps";
import { rewriteKeyList } from "../edit/key-list";
import { MemoEditor } from "../edit/memo-editor";
import { declareMemoObjects, importHook } from "../edit/missing-hook";
import { excerptOf } from "../edit/snippet";
import type { Context } from "../plan/plan";
import { insert, type TextEdit } from "../plan/text-edit";
import { groupBy, unique } from "../syntax/collections";
import { endInList } from "../syntax/parentheses";
import { endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import type { CallGroup } from "./call-groups";
import type { Found, Problem } from "./rule";

/** Fills the plan with the repairs of these problems, safe or not. */
export function planRepairs(problems: Found[], context: Context): void {
  const editor = new MemoEditor(context);
  for (const [group, own] of groupBy(problems, (problem) => problem.group)) {
    for (const [site, here] of groupBy(own, (problem) => problem.site)) {
      change(site, editsAt(site, here, context.file), group, context);
    }
    const newKeys = new Map(
      own.flatMap(({ site, repair }) => (repair?.key === undefined ? [] : [[site, repair.key] as const])),
    );
    extendKeyList([...newKeys.values()], group, context);

    const declared = own.map(({ repair }) => repair?.declares);
    if (group.memo && declared.includes("import")) importHook(group.memo.hookCall, editor, context);
    if (declared.includes("memo")) {
      declareMemoObjects(
        group.calls.map((call) => ({ ...call, key: newKeys.get(call) ?? call.key })),
        editor,
        context,
      );
    }
  }
  editor.finish();
}

function editsAt(site: Problem["site"], problems: Problem[], file: SourceFile): TextEdit[] {
  const array = "deps" in site ? asDepsArray(site.deps) : undefined;
  const added = unique(problems.flatMap(({ repair }) => repair?.addsDeps ?? []));
  return [
    ...problems.flatMap(({ repair }) => repair?.edits ?? []),
    ...(array && added.length > 0 ? appendToArray(file, array, added) : []),
  ];
}

function extendKeyList(keys: string[], group: CallGroup, context: Context): void {
  const { hookCall, listedKeys = [] } = group.memo ?? {};
  if (!hookCall || listedKeys.length === 0 || keys.length === 0) return;
  const edit = rewriteKeyList(context.file, hookCall.node, unique([...listedKeys, ...keys]));
  change({ path: hookCall }, [edit], group, context);
}

function change(
  { path, key }: Problem["site"],
  edits: TextEdit[],
  { component }: CallGroup,
  { file, plan }: Context,
): void {
  if (edits.length === 0) return;
  plan.edit(...edits);
  plan.change(path, {
    component: component?.name ?? null,
    key: key ?? null,
    before: excerptOf(file, path),
    after: excerptOf(file, path, edits),
  });
}

function appendToArray(file: SourceFile, array: NodePath<ArrayExpression>, texts: string[]): TextEdit[] {
  const last = elementsOf(array).at(-1);
  if (!last) return [insert(startOf(array) + 1, texts.join(", "))];
  const end = endInList(file.text, last, array);
  if (!file.startsLine(startOf(last))) return [insert(end, `, ${texts.join(", ")}`)];
  const lines = texts.map((text) => `\n${file.indentAt(startOf(last))}${text}`).join(",");
  // The new lines go below any comment on the last one.
  const lineEnd = file.lineEnd(end);
  const rest = lineEnd < endOf(array) ? /^(,?)\s*(\/\/.*)?$/.exec(file.text.slice(end, lineEnd)) : null;
  if (rest?.[1]) return [insert(lineEnd, `${lines},`)];
  return rest?.[2] ? [insert(end, ","), insert(lineEnd, lines)] : [insert(end, `,${lines}`)];
}
