import type { NodePath } from "@babel/traverse";
import { isIgnored } from "./analysis/comments";
import { type Component, componentAround } from "./analysis/components";
import { refuseHookIn } from "./analysis/hook-obstacles";
import {
  findUndeclaredCalls,
  type InlineCall,
  isUndeclaredHook,
  memoVariableOf,
} from "./analysis/inline-memo";
import { childOf } from "./analysis/tree";
import { groupBy } from "./core/collections";
import { forJscodeshift } from "./core/jscodeshift-module";
import type { Context, Transform } from "./core/plan";
import { Refusal, refuse } from "./core/refusal";
import { MemoEditor } from "./edit/memo-editor";
import { replace } from "./edit/text-edit";

function plan(context: Context): void {
  const { file, plan } = context;
  const editor = new MemoEditor(context);
  const calls = findUndeclaredCalls(file).filter(({ path }) => {
    const owner = ownerFor(path, context);
    if (owner instanceof Refusal) plan.skip(path, componentAround(path)?.name ?? null, owner);
    return !(owner instanceof Refusal);
  });
  declareMemoObjects(calls, editor, context);

  for (const { hookCall, component } of editor.existing.filter((memo) => isUndeclaredHook(memo.hookCall))) {
    if (isIgnored(file, hookCall)) plan.skip(hookCall, component?.name ?? null, refuse("ignored"));
    else importHook(hookCall, editor, context);
  }
  editor.finish();
}

/** The component that should declare the memo object for a call. */
export function ownerFor(call: NodePath, { file }: Context): Component | Refusal {
  const component = componentAround(call);
  if (isIgnored(file, call)) return refuse("ignored");
  return component ? (refuseHookIn(component, file) ?? component) : refuse("not-a-component");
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
      for (const { path, key } of group) {
        if (key !== undefined) memo.use(key, path);
        if (!isTaken) continue;
        plan.edit(replace(memoVariableOf(path), memo.name));
        editor.imports.release(memoVariableOf(path));
      }
      const before = file.textOf(first.path.node.callee);
      plan.change(first.path, {
        component: component.name,
        key: first.key ?? null,
        before,
        after: `const ${memo.name} = useInlineMemo()`,
      });
    }
  }
}

export function importHook(hookCall: NodePath, editor: MemoEditor, { file, plan, options }: Context): void {
  const name = editor.imports.inlineMemoHook(hookCall);
  if (name !== "useInlineMemo") plan.edit(replace(childOf(hookCall, "callee"), name));
  const after = `import ${name} from ${JSON.stringify(options.importSource)}`;
  plan.change(hookCall, {
    component: componentAround(hookCall)?.name ?? null,
    key: null,
    before: file.textOf(hookCall),
    after,
  });
}

export const transform: Transform = { name: "add-hook", plan };
export default forJscodeshift(transform);
