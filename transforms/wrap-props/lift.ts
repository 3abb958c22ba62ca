import type { NodePath } from "@babel/traverse";
import type { Reach } from "../analysis/children/follow-child";
import { isInTry } from "../analysis/control-flow/guards";
import {
  definedAt,
  hasOtherThrowingOperation,
  riskyDereferences,
} from "../analysis/control-flow/null-safety";
import { isList, isRenderFunction, isUsedAbove } from "../analysis/control-flow/repetition";
import { readsIn } from "../analysis/deps/reads";
import type { Component } from "../analysis/react/components";
import { firstWorkIn } from "../analysis/values/effects";
import { firstStepOf } from "../edit/body-editor";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import type { Member } from "../syntax/nodes";
import { contains } from "../syntax/range";
import { upTo } from "../syntax/tree";
import type { PropSite } from "./find-sites";
import { hazardOfLifting } from "./lift-hazards";

export const IN_NESTED_FUNCTION = "It is in a nested function, which may run any number of times per render.";

export interface Lift {
  /** The statement above which the value is declared. */
  anchor: NodePath;
  /** Reads that need `?.`, because up there the value is evaluated even if nothing is rendered with it. */
  optional: NodePath<Member>[];
}

/** How a value that is the same on every call can be taken out of the lists and functions around it. */
export function liftOutOf(
  repeaters: NodePath[],
  site: PropSite,
  component: Component,
  run: Context & Reach,
): Lift | Refusal {
  const { file } = run;
  const { value } = site;
  const outermost = repeaters.at(-1) as NodePath;
  const reason = repeaters.every(isList) ? "list-item" : "nested-function";
  const stuck = refuse(reason, reason === "nested-function" ? IN_NESTED_FUNCTION : undefined);
  if (!repeaters.every((repeater) => isList(repeater) || isRenderFunction(repeater))) return stuck;
  // A `const` directly in a `case` would be visible to the other cases.
  const canFollowDeclaration = (step: NodePath): boolean =>
    step.isStatement() && step.parent.type === "BlockStatement";
  const anchor = [...upTo(outermost, component.path)].find(canFollowDeclaration) ?? firstStepOf(component);
  if (isUsedAbove(outermost, anchor)) return stuck;
  const inner = readsIn(value).find(({ binding }) => binding && contains(anchor, binding.identifier));
  if (inner?.binding) {
    const isOwn = contains(outermost, inner.binding.identifier);
    const why = isOwn ? "can differ from one call to the next" : "is declared in the same statement";
    return refuse(reason, `It depends on ${quote(inner.name)}, which ${why}.`);
  }

  const optional = riskyDereferences(value, definedAt(anchor, component));
  const mustThrow = isInTry(value, anchor.parentPath as NodePath) ? optional[0] : undefined;
  const isAsserted = optional.find(({ node }) => node.object.type === "TSNonNullExpression");
  const risky =
    firstWorkIn(value) ?? mustThrow ?? isAsserted ?? (hasOtherThrowingOperation(value) ? value : undefined);
  if (risky) {
    return refuse(
      reason,
      `${quote(file.textOf(risky))} could throw if it were lifted to where it always runs.`,
    );
  }
  const hazard = hazardOfLifting(site, repeaters, anchor, run);
  return hazard ? refuse(reason, hazard) : { anchor, optional };
}
