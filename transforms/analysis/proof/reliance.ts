import type { NodePath } from "@babel/traverse";
import type { ArrayExpression } from "@babel/types";
import { quote } from "../../plan/refusal";
import { looksLikeInlineCall } from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import { childOf, withCasts } from "../../syntax/tree";
import { isListed } from "../children/prop-flow";
import { elementsOf, missingDependencies } from "../deps/missing-deps";
import { type Read, readsIn } from "../deps/reads";
import { isStable } from "../deps/variables";
import { reactCallName } from "../modules/imports";
import { componentAround } from "../react/components";
import type { Use } from "../values/uses";
import { writeAt } from "../values/writes";

const quoted = (code: NodePath): string => quote(fileOf(code).textOf(code));

/** How one use of a prop inside the child counts on getting a new value each time. */
export function relianceOnNewValue(use: Use): string | undefined {
  const write = writeAt(use);
  if (write?.certain) return `changes the value, at ${quoted(write.at)}.`;
  if (use.kind === "tag") {
    return "mounts the value as a component, whose state starts afresh with each new one.";
  }
  if (isListed(use)) return relianceOfHook(use.at as NodePath<ArrayExpression>);
  const comparison = use.kind === "operand" && use.part.length === 0 ? comparisonAround(use.at) : undefined;
  return comparison && `looks whether the value is new, at ${quoted(comparison)}.`;
}

function comparisonAround({ parentPath: comparison, key }: NodePath): NodePath | undefined {
  if (!comparison?.isBinaryExpression() || !/^[!=]=/.test(comparison.node.operator)) return undefined;
  const other = childOf(comparison, key === "left" ? "right" : "left");
  return other.isLiteral() || other.isIdentifier({ name: "undefined" }) ? undefined : comparison;
}

function relianceOfHook(deps: NodePath<ArrayExpression>): string | undefined {
  const hook = reactCallName(deps.parentPath) ?? (looksLikeInlineCall(deps.parent) ? "memo" : undefined);
  const component = componentAround(deps);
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
  return action && `has an effect that runs ${quoted(action.end)} whenever this prop is new.`;
}

/** `ref.current.focus();` takes nothing from the ref. */
const isOnlyActedOn = (end: NodePath): boolean =>
  withCasts(end).parentPath?.parent.type === "ExpressionStatement" && withCasts(end).key === "callee";
