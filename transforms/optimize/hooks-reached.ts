import type { NodePath } from "@babel/traverse";
import { effectsOf, effectsOfCalling } from "../analysis/values/effects";
import { signatureOf } from "../analysis/values/signatures";
import { functionsBehind } from "../analysis/values/suppliers";
import type { Project } from "../plan/project";
import { type Call, calleeOf, isCall, isHookCall } from "../syntax/nodes";

export const hooksReachedFrom = (start: NodePath, project: Project): NodePath[] =>
  callsReachedFrom(start, project).filter(({ node }) => isHookCall(node));

/** The calls that some code makes while it runs: by itself, or through the project's functions and render props. */
export function callsReachedFrom(start: NodePath, project: Project): NodePath[] {
  const calls: NodePath[] = [];
  const reached = new Set([start]);
  for (const code of reached) {
    for (const { at } of code.isFunction() ? effectsOfCalling(code) : effectsOf(code)) {
      if (!isCall(at.node)) continue;
      calls.push(at);
      const known = signatureOf(at);
      const callee = known ? known.callback : calleeOf(at as NodePath<Call>);
      for (const fn of callee ? functionsBehind(callee, project) : []) reached.add(fn);
    }
  }
  return calls;
}
