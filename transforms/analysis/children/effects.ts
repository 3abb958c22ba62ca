import type { NodePath } from "@babel/traverse";
import { RebuildSearch } from "./rebuilt";
import { asDepsArray, elementsOf } from "../deps/missing-deps";
import { functionBehind } from "../modules/function-behind";
import { reactCallName } from "../modules/imports";
import type { Project } from "../../plan/project";
import { argumentsOf, type Call, calleeOf, isHookCall } from "../../syntax/nodes";
import { findPaths } from "../../syntax/tree";

export const isEffect = (call: NodePath): boolean =>
  /^use(?:(?:Layout|Insertion)?Effect|ImperativeHandle|SyncExternalStore)$/.test(reactCallName(call) ?? "");

/** An effect of a component, or of its hooks, that has no deps or one that is new on each render. */
export function effectOfEveryRender(
  code: NodePath,
  project: Project,
  seen = new Set<NodePath>(),
): NodePath | undefined {
  if (seen.has(code)) return undefined;
  seen.add(code);
  const isRebuilt = (dependency: NodePath): boolean =>
    new RebuildSearch(project, new Map()).causesOf(dependency).length > 0;
  const effects = findPaths<Call>(code, isHookCall).map((call) => {
    if (!/Effect$/.test(reactCallName(call) ?? "")) {
      const hook = functionBehind(calleeOf(call), project);
      return hook && effectOfEveryRender(hook, project, seen);
    }
    const deps = asDepsArray(argumentsOf(call)[1]);
    return !deps || elementsOf(deps).some(isRebuilt) ? calleeOf(call) : undefined;
  });
  return effects.find(Boolean);
}
