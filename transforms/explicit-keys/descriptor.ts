import { isIgnored } from "../analysis/comments";
import { findMemoObjects, type MemoObject } from "../analysis/react/inline-memo";
import { mayImportHook } from "../analysis/react/mentions-runtime";
import { rewriteKeyList } from "../edit/key-list";
import { excerptOf } from "../edit/snippet";
import type { Context } from "../plan/plan";
import { quote, Refusal, refuse } from "../plan/refusal";
import type { Transform } from "../plan/transform";
import { typeArgumentsOf } from "../syntax/nodes";

export const explicitKeys: Transform = {
  name: "explicit-keys",
  summary: "List each component's keys in its useInlineMemo() call",
  ownFlags: ["remove"],
  examples: [['"src/**/*.tsx"', "Bring the lists up to date"]],
  addsCalls: false,
  mayHaveWork: mayImportHook,
  plan,
};

function plan(context: Context): void {
  const { file, plan } = context;
  for (const memo of findMemoObjects(context)) {
    const { hookCall, listedKeys, calls } = memo;
    if (!plan.takes(hookCall) && !calls.some(({ path }) => plan.takes(path))) continue;
    const component = memo.component?.name ?? null;
    const keys = wantedKeys(memo, context);
    if (keys instanceof Refusal) {
      plan.skip(hookCall, component, keys);
    } else if (JSON.stringify(keys) !== JSON.stringify(listedKeys)) {
      const edit = rewriteKeyList(file, hookCall.node, keys);
      plan.edit(edit);
      plan.change(hookCall, {
        component,
        key: null,
        before: excerptOf(file, hookCall),
        after: excerptOf(file, hookCall, [edit]),
      });
    }
  }
}

function wantedKeys(memo: MemoObject, { file, options, project }: Context): string[] | Refusal {
  const { hookCall, listedKeys, unknownUses, keys } = memo;
  const [unknown] = unknownUses;
  if (isIgnored(file, hookCall)) return refuse("ignored");
  if (!listedKeys) {
    return refuse("unknown-keys", "The keys are named by something other than string literals.");
  }
  if (options.remove) {
    const isNeeded =
      file.isTypeScript && (project.needsExplicitKeys(file.path) || typeArgumentsOf(hookCall.node));
    return isNeeded && listedKeys.length > 0
      ? refuse("unspellable-type", "Without the keys, the calls would not compile under this tsconfig.")
      : [];
  }
  if (!unknown) return keys;
  const line = file.lineOf(unknown.node.start ?? 0);
  return refuse("unknown-keys", `${quote(file.textOf(unknown))} on line ${line} may use any key.`);
}
