import type { NodePath } from "@babel/traverse";
import { effectsOf, effectsOfCalling } from "../analysis/values/effects";
import { valueAt } from "../analysis/values/paths";
import { signatureOf } from "../analysis/values/signatures";
import { sourcesOf } from "../analysis/values/sources";
import type { Project } from "../plan/project";
import { type Call, calleeOf, isCall, isHookCall, looksLikeInlineCall } from "../syntax/nodes";

export interface Calls {
  /** Of hooks and inline calls. */
  hooks: NodePath[];
  /** Of functions that came in from outside, such as a render prop, which may call a hook in turn. */
  unseen: NodePath[];
}

/** What some code calls while it runs, by itself or through the project's functions. */
export function callsReachedFrom(start: NodePath[], project: Project): Calls {
  const calls: Calls = { hooks: [], unseen: [] };
  const reached = new Set(start);
  for (const code of reached) {
    for (const { at } of code.isFunction() ? effectsOfCalling(code) : effectsOf(code)) {
      if (!isCall(at.node)) continue;
      if (isHookCall(at.node) || looksLikeInlineCall(at.node)) calls.hooks.push(at);
      const known = signatureOf(at);
      const callee = known ? known.callback : calleeOf(at as NodePath<Call>);
      for (const source of callee ? sourcesOf(valueAt(callee), project) : []) {
        if (source.kind === "function") reached.add(source.at);
        else if (/^(?:parameter|context)$/.test(source.kind) && source.below.length <= 1) {
          calls.unseen.push(at);
        }
      }
    }
  }
  return calls;
}
