import type { NodePath } from "@babel/traverse";
import type { ArrayExpression } from "@babel/types";
import { quote } from "../../plan/refusal";
import { isDepsArray, isWriteTarget, looksLikeInlineCall } from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import { childOf } from "../../syntax/tree";
import { innerReadsOf } from "../children/inner-reads";
import { elementsOf, missingDependencies } from "../deps/missing-deps";
import { type Read, readsIn } from "../deps/reads";
import { isStable } from "../deps/variables";
import { reactCallName } from "../modules/imports";
import { componentAround } from "../react/components";
import { isMutatingMethod } from "./mutation";
import { isOnlyActedOn } from "./unseen-reads";

/** How one use of a prop inside the child counts on getting a new value each time. */
export function relianceOnNewValue(use: NodePath): string | undefined {
  const change = innerReadsOf(use).find(
    ({ end, isCall, properties }) =>
      isWriteTarget(end) || (isCall && isMutatingMethod(properties.at(-1) ?? "")),
  );
  if (change) return `changes the value, at ${quote(fileOf(use).textOf(change.end))}.`;

  if (use.isJSXIdentifier()) {
    return "mounts the value as a component, whose state starts afresh with each new one.";
  }

  const deps = use.parentPath as NodePath<ArrayExpression>;
  const hook = isDepsArray(deps)
    ? (reactCallName(deps.parentPath) ?? (looksLikeInlineCall(deps.parent) ? "memo" : undefined))
    : undefined;
  const component = componentAround(use);
  if (!hook || !component) return undefined;
  const callback = childOf(deps.parentPath, `arguments.${Number(deps.key) - 1}`);
  const [missing] = missingDependencies(callback, elementsOf(deps), component);
  if (missing) {
    return `has a ${quote(hook)} call that sees a new ${quote(missing.name)} only because this prop is new.`;
  }
  const setsOrMeasures = ({ binding, use, properties, end }: Read): boolean =>
    properties[0] === "current"
      ? properties.length > 1 && !isOnlyActedOn(end)
      : !!binding && isStable(binding) && use === "call";
  const action = hook.endsWith("Effect")
    ? readsIn(callback).find((read) => read.end.getFunctionParent() === callback && setsOrMeasures(read))
    : undefined;
  return (
    action && `has an effect that runs ${quote(fileOf(use).textOf(action.end))} whenever this prop is new.`
  );
}
