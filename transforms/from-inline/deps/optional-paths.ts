/** Where `user?.name` says the same as a guard. */
import type { NodePath } from "@babel/traverse";
import type { Guard } from "../../analysis/control-flow/guards";
import { isNullish } from "../../analysis/control-flow/null-safety";
import { type Access, asAccess } from "../../analysis/deps/reads";
import { startsWith } from "../../syntax/collections";
import { isOptionalStep } from "../../syntax/nodes";
import { childOf } from "../../syntax/tree";
import { truthyPathOf } from "../guard/narrowing";

/** The path of `user` and of `user != null`. */
export function presentPathOf(guard: Guard): Access | undefined {
  if (guard.kind !== "test" || !guard.at.isBinaryExpression()) return truthyPathOf(guard);
  const { operator, right } = guard.at.node;
  const rulesOutNull =
    /^[!=]==?$/.test(operator) && isNullish(right) && operator.startsWith("!") === guard.holds;
  return rulesOutNull ? asAccess(childOf(guard.at, "left")) : undefined;
}

/** The depths at which a path needs a `?.` to do without `guards`. Undefined if a guard tests anything else. */
export function presenceDepthsOf(
  { binding, properties }: Pick<Access, "binding" | "properties">,
  guards: Guard[],
): number[] | undefined {
  const tested = guards.map(presentPathOf);
  const isOnTheWay = (path: Access | undefined): path is Access =>
    binding !== undefined && path?.binding === binding && startsWith(properties, path.properties);
  if (!tested.every(isOnTheWay)) return undefined;
  return tested.flatMap(({ steps, properties: own }) => [
    ...steps.slice(1).flatMap((step, depth) => (isOptionalStep(step) ? [depth] : [])),
    own.length,
  ]);
}

/** Whether each path has a `?.` for every one of the guards. */
export function isOptionalAlready(codes: NodePath[], guards: Guard[]): boolean {
  return codes
    .map(asAccess)
    .every(
      (path) =>
        path && presenceDepthsOf(path, guards)?.every((depth) => isOptionalStep(path.steps[depth + 1])),
    );
}

/** The text of a path after its variable: `?.home.city`. */
export const printPath = (properties: string[], isOptional: (depth: number) => boolean): string =>
  properties.map((name, depth) => `${isOptional(depth) ? "?." : "."}${name}`).join("");

/**
 * `a?.b = 1`, `new a?.B()` and `<a?.B />` are not JavaScript, linters reject `const { c } = a?.b`,
 * and React Compiler `{ [a?.b]: 1 }` and any `?.` inside `try`.
 */
export function canBeOptional(path: NodePath): boolean {
  const chain =
    path.find(
      ({ key, parent }) => !(key === "object" || (key === "callee" && parent.type !== "NewExpression")),
    ) ?? path;
  const { parent } = chain;
  const isForbidden =
    /^(?:Assignment|Update|New|TaggedTemplate)Expression$|Pattern$|^JSX(?:Open|Clos)|^For|^RestElement$/.test(
      parent.type,
    ) && chain.key !== "right";
  const isTakenApart =
    (parent.type === "VariableDeclarator" && parent.id.type !== "Identifier") ||
    parent.type === "ForOfStatement" ||
    (parent.type === "SpreadElement" && chain.parentPath?.parent.type !== "ObjectExpression");
  const isInTry = path.find(({ key, parent }) => key === "block" && parent.type === "TryStatement") !== null;
  return (
    !isForbidden &&
    !isInTry &&
    chain.key !== "key" &&
    !isTakenApart &&
    chain.parentPath?.parent.type !== "ObjectPattern"
  );
}
