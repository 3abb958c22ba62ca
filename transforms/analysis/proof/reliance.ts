import type { NodePath } from "@babel/traverse";
import type { ArrayExpression } from "@babel/types";
import { quote } from "../../plan/refusal";
import { looksLikeInlineCall } from "../../syntax/nodes";
import { childOf, withCasts } from "../../syntax/tree";
import { isListed } from "../children/prop-flow";
import { elementsOf, missingDependencies } from "../deps/missing-deps";
import { type Read, readsIn } from "../deps/reads";
import { isStable } from "../deps/variables";
import { reactCallName } from "../modules/imports";
import { componentAround } from "../react/components";
import type { Use } from "../values/uses";
import { writeAt } from "../values/writes";
import { quoteCode } from "./obstacles";

export interface Reliance {
  at: NodePath;
  /** Follows the code at that place. */
  how: string;
  /** Follows the name of the child. */
  ofChild: string;
}

/** How one use of a prop inside the child counts on getting a new value each time. */
export function relianceAt(use: Use): Reliance | undefined {
  const write = writeAt(use);
  if (write?.certain) return acting(write.at, "changes the value");
  if (use.kind === "tag") {
    const how = "mounts the value as a component, whose state starts afresh with each new one";
    return { at: use.at, how, ofChild: `${how}.` };
  }
  if (isListed(use)) return relianceOfHook(use.at as NodePath<ArrayExpression>);
  const comparison = use.kind === "operand" && use.part.length === 0 ? comparisonAround(use.at) : undefined;
  return comparison && acting(comparison, "looks whether the value is new");
}

const acting = (at: NodePath, how: string): Reliance => ({
  at,
  how,
  ofChild: `${how}, at ${quoteCode(at)}.`,
});

function comparisonAround({ parentPath: comparison, key }: NodePath): NodePath | undefined {
  if (!comparison?.isBinaryExpression() || !/^[!=]=/.test(comparison.node.operator)) return undefined;
  const other = childOf(comparison, key === "left" ? "right" : "left");
  return other.isLiteral() || other.isIdentifier({ name: "undefined" }) ? undefined : comparison;
}

function relianceOfHook(deps: NodePath<ArrayExpression>): Reliance | undefined {
  const hook = reactCallName(deps.parentPath) ?? (looksLikeInlineCall(deps.parent) ? "memo" : undefined);
  const component = componentAround(deps);
  if (!hook || !component) return undefined;
  const callback = childOf(deps.parentPath, `arguments.${Number(deps.key) - 1}`);
  const [missing] = missingDependencies(callback, elementsOf(deps), component);
  if (missing) {
    const how = `sees a new ${quote(missing.name)} only because this prop is new`;
    return { at: deps.parentPath, how, ofChild: `has a ${quote(hook)} call that ${how}.` };
  }
  const setsOrMeasures = ({ binding, use, properties, end }: Read): boolean =>
    properties[0] === "current"
      ? properties.length > 1 && !isOnlyActedOn(end)
      : !!binding && isStable(binding) && use === "call";
  const action = hook.endsWith("Effect")
    ? readsIn(callback).find((read) => read.end.getFunctionParent() === callback && setsOrMeasures(read))
    : undefined;
  return (
    action && {
      at: action.end,
      how: "runs in an effect whenever this prop is new",
      ofChild: `has an effect that runs ${quoteCode(action.end)} whenever this prop is new.`,
    }
  );
}

/** `ref.current.focus();` takes nothing from the ref. */
const isOnlyActedOn = (end: NodePath): boolean =>
  withCasts(end).parentPath?.parent.type === "ExpressionStatement" && withCasts(end).key === "callee";
