import type { NodePath } from "@babel/traverse";
import { isIgnored } from "../analysis/comments";
import { initializerOf } from "../analysis/deps/variables";
import { type Component, componentAround } from "../analysis/react/components";
import {
  findMemoObjects,
  findUndeclaredCalls,
  type InlineCall,
  type MemoObject,
} from "../analysis/react/inline-memo";
import { isPrototypeKey } from "../edit/memo-editor";
import { NamePool } from "../edit/names";
import type { Context } from "../plan/plan";
import { groupBy } from "../syntax/collections";
import { argumentsOf, type Call, calleeOf, isCallee, isMember } from "../syntax/nodes";
import { childOf, withoutCasts } from "../syntax/tree";

export interface CheckedCall extends InlineCall {
  /** The code that gives the key: `save` in `memo.save(…)`, `row.id` in `memo[row.id](…)`. */
  keyCode: NodePath;
  /** The key may differ from call to call. One that a constant holds does not. */
  isComputed: boolean;
  /** What the deps stand for: the value, or the factory. A handler has no deps. */
  content: NodePath | undefined;
  /** `memo(…)` */
  lacksKey: boolean;
}

/** The calls that share their keys: those on one memo object, or those of a component that lacks one. */
export interface CallGroup {
  memo: MemoObject | undefined;
  component: Component | undefined;
  calls: CheckedCall[];
  freeKeys: NamePool;
}

export function findCallGroups(context: Context): CallGroup[] {
  const isChecked = ({ path }: InlineCall): boolean => !isIgnored(context.file, path);
  const declared = findMemoObjects(context).map((memo) => {
    const calls = [...memo.calls.map(withKeyCode), ...memo.escapes.filter(isCallee).map(callWithoutKey)];
    return groupOf(calls.filter(isChecked), memo.component, memo);
  });
  const undeclared = groupBy(findUndeclaredCalls(context.file).filter(isChecked), ({ path }) =>
    componentAround(path),
  );
  return [
    ...declared,
    ...[...undeclared].map(([component, calls]) => groupOf(calls.map(withKeyCode), component)),
  ];
}

function groupOf(calls: CheckedCall[], component: Component | undefined, memo?: MemoObject): CallGroup {
  const taken = new Set([...calls.map(({ key }) => key), ...(memo?.keys ?? []), ...(memo?.listedKeys ?? [])]);
  return { memo, component, calls, freeKeys: new NamePool((key) => taken.has(key) || isPrototypeKey(key)) };
}

function withKeyCode(call: InlineCall): CheckedCall {
  const callee = withoutCasts(calleeOf(call.path));
  const keyed = call.form === "value" ? callee : withoutCasts(childOf(callee, "object"));
  const keyCode = isMember(keyed.node) ? childOf(keyed, "property") : keyed;
  const content = call.form === "lazy" ? call.fn : call.value;
  const key = call.key ?? constantTextOf(keyCode);
  return { ...call, key, keyCode, content, isComputed: key === undefined, lacksKey: false };
}

function constantTextOf(code: NodePath): string | undefined {
  const binding = code.isIdentifier() ? code.scope.getBinding(code.node.name) : undefined;
  const { node } = (binding && initializerOf(binding)) ?? code;
  return node.type === "StringLiteral" || node.type === "NumericLiteral" ? String(node.value) : undefined;
}

function callWithoutKey(callee: NodePath): CheckedCall {
  const path = callee.parentPath as NodePath<Call>;
  const [value, deps] = argumentsOf(path);
  const call = { path, form: "value", key: undefined, value, fn: undefined, deps, id: undefined } as const;
  return { ...call, keyCode: callee, content: value, isComputed: false, lacksKey: true };
}

/** The part of the content that runs in the call itself: the value, or the body of a factory that stands there. */
export function evaluatedBy({ form, content }: CheckedCall): NodePath | undefined {
  const factory = form === "lazy" && content ? withoutCasts(content) : undefined;
  return factory?.isFunction() ? childOf(factory, "body") : content;
}
