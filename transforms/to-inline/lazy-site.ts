import type { NodePath } from "@babel/traverse";
import { firstUntrackedRead } from "../analysis/deps/missing-deps";
import { readsIn } from "../analysis/deps/reads";
import { isLocalTo } from "../analysis/deps/variables";
import type { Component } from "../analysis/react/components";
import type { MemoObject } from "../analysis/react/inline-memo";
import { refuseIfRuntimeIsOld } from "../analysis/react/stale-runtime";
import { effectsOfCalling } from "../analysis/values/effects";
import { functionBehind } from "../analysis/values/sources";
import type { Context } from "../plan/plan";
import { type Refusal, refuse } from "../plan/refusal";
import { isHookCall } from "../syntax/nodes";
import { contains } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import type { HookSite, UsualHook } from "./read-site";

/** A `useMemo` as `memo.key.lazy(factory, deps)`. Where it stands that is the same thing, whatever the factory does. */
export function readLazySite(
  { call, hook, component, first, deps, elements }: UsualHook,
  memos: MemoObject[],
  context: Context,
): HookSite | Refusal {
  const code = codeRunBy(first, component, context);
  if (code.some((fn) => fn.isFunction() && effectsOfCalling(fn).some(({ at }) => isHookCall(at.node)))) {
    return refuse("unsupported-call", "The factory calls a hook.");
  }
  const uses = memos.flatMap(({ calls, escapes }) => [...calls.map(({ path }) => path), ...escapes]);
  if (uses.some((use) => code.some((part) => contains(part, use)))) {
    return refuse(
      "unsupported-call",
      "The factory may make an inline call, which must not run inside another.",
    );
  }
  const untracked = firstUntrackedRead(first, elements, component);
  const content = { value: first, factory: undefined, callsFactory: false, isLazy: true };
  return refuseIfRuntimeIsOld(context) ?? { call, hook, component, deps, untracked, ...content };
}

/** The factory, and the component's own functions that it names, to any depth. */
function codeRunBy(factory: NodePath, component: Component, { file, project }: Context): NodePath[] {
  const reached = new Set([factory]);
  for (const code of reached) {
    for (const { binding, end } of readsIn(code)) {
      const fn = binding && isLocalTo(binding, component) ? functionBehind(end, project) : undefined;
      if (fn && fileOf(fn) === file && contains(component.path, fn)) reached.add(fn);
    }
  }
  return [...reached];
}
