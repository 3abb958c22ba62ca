import type { NodePath } from "@babel/traverse";
import { isIgnored } from "../analysis/comments";
import { type Component, componentAround } from "../analysis/react/components";
import { hookImportFor } from "../analysis/react/hook-imports";
import { refuseHookIn } from "../analysis/react/hook-obstacles";
import { type InlineCall, memoVariableOf } from "../analysis/react/inline-memo";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import { replace } from "../plan/text-edit";
import { groupBy } from "../syntax/collections";
import { calleeOf } from "../syntax/nodes";
import { childOf } from "../syntax/tree";
import { MemoEditor } from "./memo-editor";
import { excerptOf } from "./snippet";

/** The component that should declare the memo object for a call. */
export function ownerFor(call: NodePath, context: Context): Component | Refusal {
  const component = componentAround(call);
  if (isIgnored(context.file, call)) return refuse("ignored");
  return component ? (refuseHookIn(component, context) ?? component) : refuse("not-a-component");
}

/** Adds the hook for calls that `ownerFor` accepts. */
export function declareMemoObjects(calls: InlineCall[], editor: MemoEditor, { file, plan }: Context): void {
  for (const [component, own] of groupBy(calls, ({ path }) => componentAround(path) as Component)) {
    for (const [written, group] of groupBy(own, ({ path }) => memoVariableOf(path).node.name)) {
      const [first] = group as [InlineCall];
      // React's `memo` keeps its name, so these calls take another.
      const isTaken = first.path.scope.getBinding(written) !== undefined;
      const hasComputedKey = group.some(({ key }) => key === undefined);
      const memo = editor.memoFor(
        component,
        group.map(({ path }) => path),
        isTaken ? undefined : written,
        hasComputedKey,
      );
      plan.change(first.path, {
        component: component.name,
        key: first.key ?? null,
        before: "",
        after: `const ${memo.name} = useInlineMemo()`,
      });
      for (const { path, key } of group) {
        if (key !== undefined) memo.use(key, path);
        if (!isTaken) continue;
        const rename = replace(memoVariableOf(path), memo.name);
        plan.edit(rename);
        editor.imports.release(memoVariableOf(path));
        plan.change(path, {
          component: component.name,
          key: key ?? null,
          before: excerptOf(file, calleeOf(path)),
          after: excerptOf(file, calleeOf(path), [rename]),
        });
      }
    }
  }
}

export function importHook(hookCall: NodePath, editor: MemoEditor, context: Context): void {
  const { plan } = context;
  const name = editor.imports.inlineMemoHook(hookCall);
  if (name !== "useInlineMemo") plan.edit(replace(childOf(hookCall, "callee"), name));
  const { source, imported } = hookImportFor(context);
  const after = `import ${imported === "default" ? name : `{ ${name} }`} from ${JSON.stringify(source)}`;
  plan.change(hookCall, {
    component: componentAround(hookCall)?.name ?? null,
    key: null,
    before: "",
    after,
  });
}
