import type { NodePath } from "@babel/traverse";
import { effectsOf, effectsOfCalling } from "../analysis/values/effects";
import { type Value, valueAt } from "../analysis/values/paths";
import { signatureOf } from "../analysis/values/signatures";
import { type Source, traceBack } from "../analysis/values/sources";
import { callersOf, contextBehind } from "../analysis/values/suppliers";
import type { Project } from "../plan/project";
import { type Call, calleeOf, isCall, isHookCall } from "../syntax/nodes";

/** The hooks that some code calls while it runs: by itself, or through the project's functions and render props. */
export function hooksReachedFrom(start: NodePath, project: Project): NodePath[] {
  const hooks: NodePath[] = [];
  const reached = new Set([start]);
  for (const code of reached) {
    for (const { at } of code.isFunction() ? effectsOfCalling(code) : effectsOf(code)) {
      if (!isCall(at.node)) continue;
      if (isHookCall(at.node)) hooks.push(at);
      const known = signatureOf(at);
      const callee = known ? known.callback : calleeOf(at as NodePath<Call>);
      if (!callee) continue;
      traceBack(valueAt(callee), project, (source) => {
        if (source.kind === "function") reached.add(source.at);
        return suppliersOf(source, project)?.map((one) => valueAt(one.at, ...one.below, ...source.below));
      });
    }
  }
  return hooks;
}

/** What the callers give for a function in a prop, or the providers for one in a context. */
function suppliersOf(source: Source, project: Project): Value[] | undefined {
  if (source.below.length > 1) return undefined;
  if (source.kind === "parameter" && source.hasOtherCallers) {
    return callersOf(source.at, project, "package").flatMap((caller) => caller.gives(source.index));
  }
  const subject = source.kind === "context" ? source.call?.subject : undefined;
  return subject && contextBehind(valueAt(subject), project)?.values;
}
