import type { NodePath } from "@babel/traverse";
import type { Guard } from "../../analysis/control-flow/guards";
import type { Access } from "../../analysis/deps/reads";
import { isCallee } from "../../syntax/nodes";
import { containsAny, withCasts } from "../../syntax/tree";
import type { Site } from "../model/site";
import { isGivenToLaterCall, isNeedlesslyOptional } from "../questions/compiler-limits";
import type { Move } from "../questions/harmless";
import { isLostInFactory } from "../questions/narrowed";
import { canBeOptional, isOptionalAlready, presenceDepthsOf } from "../questions/optional-paths";
import { depthReadableEarly } from "../questions/plain-fields";
import { isReadLater, type Part } from "./old-deps";

/** Whether React's tools take a listed path for what the value reads, so that it needs no name. */
export function isAcceptedAsPath(
  { code, uses }: Part,
  path: Access,
  site: Site,
  { context: { file } }: Move,
): boolean {
  const later = uses.filter((use) => isReadLater(use, site));
  const isPlain = (use: NodePath): boolean =>
    !use.isJSX() &&
    !(use.key === "key" && use.isOptionalMemberExpression()) &&
    !isCallee(withCasts(use)) &&
    !containsAny(use.node, ({ type }) => type === "TSNonNullExpression");
  const losesNarrowing =
    file.isTypeScript && uses.some((use) => !later.includes(use) && isLostInFactory(use, site));
  const isInferredAlike =
    later.every((use) => file.textOf(use) === file.textOf(code)) &&
    !isNeedlesslyOptional(path, site.component);
  return (
    [code, ...uses].every(isPlain) &&
    !path.properties.includes("current") &&
    !losesNarrowing &&
    isInferredAlike
  );
}

/** Whether `?.` does the work of a path's guards. It is added only where a name would be worse. */
export function canDropGuards(
  { code, uses }: Part,
  path: Access,
  guards: Guard[],
  allowsOptional: boolean,
  site: Site,
  move: Move,
): boolean {
  const isHandlerOnly = uses.every((use) => isReadLater(use, site));
  if (guards.length === 0 || (isHandlerOnly && isOptionalAlready([code, ...uses], guards))) return true;
  const readsLive =
    uses.some((use) => isReadLater(use, site)) &&
    depthReadableEarly(path, move.context) < path.properties.length;
  const isNameWorse = readsLive || isGivenToLaterCall(path.binding, site);
  return (
    isNameWorse && allowsOptional && presenceDepthsOf(path, guards) !== undefined && uses.every(canBeOptional)
  );
}
