import { isIgnored } from "../analysis/comments";
import { componentAround } from "../analysis/react/components";
import { findUndeclaredCalls, isUndeclaredHook } from "../analysis/react/inline-memo";
import { mayHaveInlineCalls } from "../analysis/react/mentions-runtime";
import { MemoEditor } from "../edit/memo-editor";
import { declareMemoObjects, importHook, ownerFor } from "../edit/missing-hook";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import type { Transform } from "../plan/transform";

export const addHook: Transform = {
  name: "add-hook",
  summary: "Add a missing useInlineMemo() call or import",
  ownFlags: [],
  examples: [["src/Save.tsx", "Complete a file after writing memo.key() in it"]],
  addsCalls: true,
  mayHaveWork: mayHaveInlineCalls,
  plan,
};

function plan(context: Context): void {
  const { file, plan } = context;
  const editor = new MemoEditor(context);
  const calls = findUndeclaredCalls(file).filter(({ path }) => {
    if (!plan.takes(path)) return false;
    const owner = ownerFor(path, context);
    if (owner instanceof Refusal) plan.skip(path, componentAround(path)?.name ?? null, owner);
    return !(owner instanceof Refusal);
  });
  declareMemoObjects(calls, editor, context);

  for (const { hookCall, component } of editor.existing.filter((memo) => isUndeclaredHook(memo.hookCall))) {
    if (!plan.takes(hookCall)) continue;
    if (isIgnored(file, hookCall)) plan.skip(hookCall, component?.name ?? null, refuse("ignored"));
    else importHook(hookCall, editor, context);
  }
  editor.finish();
}
