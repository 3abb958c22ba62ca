import type { NodePath } from "@babel/traverse";
import { isIgnored } from "../analysis/comments";
import { asDepsArray } from "../analysis/deps/missing-deps";
import { type Component, componentAround } from "../analysis/react/components";
import {
  findUndeclaredCalls,
  type InlineCall,
  isUndeclaredHook,
  type MemoObject,
  memoVariableOf,
} from "../analysis/react/inline-memo";
import { mayHaveInlineCalls } from "../analysis/react/mentions-runtime";
import { isRuntimeStale } from "../analysis/react/stale-runtime";
import { rewriteKeyList } from "../edit/key-list";
import { isPrototypeKey, MemoEditor } from "../edit/memo-editor";
import { declareMemoObjects, importHook, ownerFor } from "../edit/missing-hook";
import { NamePool } from "../edit/names";
import { excerptOf } from "../edit/snippet";
import { FINDING_REASONS } from "../plan/findings";
import type { Context } from "../plan/plan";
import { quote, Refusal } from "../plan/refusal";
import { replace } from "../plan/text-edit";
import type { Transform } from "../plan/transform";
import { groupBy, unique } from "../syntax/collections";
import { calleeOf } from "../syntax/nodes";
import { startOf } from "../syntax/range";
import { childOf } from "../syntax/tree";
import { duplicateCalls, isRepeated } from "./keys";
import { depsProblem, type Problem } from "./problems";

export const check: Transform = {
  name: "check",
  summary: "Find mistakes in memo.key() calls",
  ownFlags: ["fix"],
  examples: [
    ["src --format github", "Annotate a pull request"],
    ["src --fix --dry", "See the repairs"],
  ],
  addsCalls: true,
  mayHaveWork: mayHaveInlineCalls,
  plan,
};

function plan(context: Context): void {
  const { file, options } = context;
  const editor = new MemoEditor(context);
  const isChecked = ({ path }: InlineCall): boolean => !isIgnored(file, path);

  for (const memo of editor.existing) {
    const { hookCall, component } = memo;
    if (isUndeclaredHook(hookCall) && !isIgnored(file, hookCall)) {
      reportMissingHook(hookCall, "`useInlineMemo` is not imported.", true, context);
      if (options.fix) importHook(hookCall, editor, context);
    }
    const calls = memo.calls.filter(isChecked);
    const newKeys = checkCalls(calls, component, [...memo.keys, ...(memo.listedKeys ?? [])], context);
    checkKeyList(memo, calls, newKeys, context);
  }

  const undeclared = findUndeclaredCalls(file).filter(isChecked);
  for (const [component, calls] of groupBy(undeclared, ({ path }) => componentAround(path))) {
    const [{ path }] = calls as [InlineCall];
    const isFixable = !(ownerFor(path, context) instanceof Refusal);
    reportMissingHook(
      path,
      `${quote(memoVariableOf(path).node.name)} is not the result of useInlineMemo().`,
      isFixable,
      context,
    );
    const newKeys = checkCalls(
      calls,
      component,
      calls.flatMap(({ key }) => key ?? []),
      context,
    );
    if (options.fix && isFixable) {
      declareMemoObjects(
        calls.map((call) => ({ ...call, key: newKeys.get(call) ?? call.key })),
        editor,
        context,
      );
    }
  }
  editor.finish();
}

/** Returns the new keys that `--fix` gives to duplicates. */
function checkCalls(
  calls: InlineCall[],
  component: Component | undefined,
  takenKeys: string[],
  context: Context,
): Map<InlineCall, string> {
  const { file, options } = context;
  const isStale = isRuntimeStale(context);
  const taken = new Set(takenKeys);
  const pool = new NamePool((key) => taken.has(key));
  const newKeys = new Map<InlineCall, string>();
  const problems: Problem[] = [];

  for (const call of calls) {
    const { key = "", deps } = call;
    const inDeps = component && depsProblem(call, component, context);
    if (inDeps) problems.push(inDeps);
    if (component && isRepeated(call, component)) problems.push({ call, reason: "repeated-call" });
    if (isStale && isPrototypeKey(key)) {
      problems.push({
        call,
        reason: "stale-runtime",
        message: `On the published 0.2.0, ${quote(key)} reaches Object.prototype instead of a memo function.`,
      });
    } else if (isStale && deps && asDepsArray(deps)?.node.elements.length !== 0) {
      problems.push({
        call,
        reason: "stale-runtime",
        message: "The published 0.2.0 returns the previous value on the render where these deps change.",
      });
    }
  }
  for (const { call, earlier } of duplicateCalls(calls, component)) {
    const callee = calleeOf(call.path);
    const newKey = callee.isMemberExpression({ computed: false }) ? pool.take(call.key ?? "") : undefined;
    if (newKey && options.fix) newKeys.set(call, newKey);
    const message = `${quote(call.key ?? "")} is also called on line ${file.lineOf(startOf(earlier.path))}, and both can run in one render.`;
    problems.push({
      call,
      reason: "duplicate-key",
      message,
      fix: newKey === undefined ? undefined : [replace(childOf(callee, "property"), newKey)],
    });
  }
  for (const problem of problems) report(problem, component, context);
  return newKeys;
}

function checkKeyList(
  memo: MemoObject,
  calls: InlineCall[],
  newKeys: Map<InlineCall, string>,
  context: Context,
): void {
  const { file, options, plan } = context;
  const { hookCall, component, listedKeys = [] } = memo;
  if (listedKeys.length === 0) return;
  const listed = new Set(listedKeys);
  const undeclared = calls.filter(({ key }) => key !== undefined && !listed.has(key));
  for (const call of undeclared) {
    report(
      {
        call,
        reason: "undeclared-key",
        message: `${quote(call.key ?? "")} is not in the list given to useInlineMemo, so the call throws.`,
        fix: [],
      },
      component,
      context,
    );
  }
  if (!options.fix || undeclared.length + newKeys.size === 0) return;
  const edit = rewriteKeyList(
    file,
    hookCall.node,
    unique([...listedKeys, ...undeclared.flatMap(({ key }) => key ?? []), ...newKeys.values()]),
  );
  plan.edit(edit);
  plan.change(hookCall, {
    component: component?.name ?? null,
    key: null,
    before: excerptOf(file, hookCall),
    after: excerptOf(file, hookCall, [edit]),
  });
}

function report(
  { call, reason, message, fix }: Problem,
  owner: Component | undefined,
  { file, options, plan }: Context,
): void {
  const site = { component: owner?.name ?? null, key: call.key ?? null };
  const fixed = options.fix && fix !== undefined;
  plan.find(call.path, {
    ...site,
    reason,
    message: message ?? FINDING_REASONS[reason].message,
    fixable: fix !== undefined,
    fixed,
  });
  if (!fixed || fix.length === 0) return;
  plan.edit(...fix);
  plan.change(call.path, {
    ...site,
    before: excerptOf(file, call.path),
    after: excerptOf(file, call.path, fix),
  });
}

function reportMissingHook(
  at: NodePath,
  message: string,
  fixable: boolean,
  { options, plan }: Context,
): void {
  const component = componentAround(at)?.name ?? null;
  plan.find(at, {
    component,
    key: null,
    reason: "missing-hook",
    message,
    fixable,
    fixed: fixable && options.fix,
  });
}
