import type { NodePath } from "@babel/traverse";
import type { Component } from "../analysis/components";
import { isInTry } from "../analysis/guards";
import { definedAt, hasOtherThrowingOperation, riskyDereferences } from "../analysis/null-safety";
import { firstWorkIn } from "../analysis/purity";
import { readsIn } from "../analysis/reads";
import type { Member } from "../analysis/syntax";
import { upTo } from "../analysis/tree";
import type { Context } from "../core/plan";
import { contains } from "../core/range";
import { quote, type Refusal, refuse } from "../core/refusal";
import { firstStepOf } from "../edit/body-editor";

export interface Lift {
  /** The statement above which the value is declared. */
  anchor: NodePath;
  /** Reads that need `?.`, because up there the value is evaluated even when there are no items. */
  optional: NodePath<Member>[];
}

/** How a value that is the same for all items can be taken out of `list`. */
export function liftOutOf(
  list: NodePath,
  value: NodePath,
  component: Component,
  { file }: Context,
): Lift | Refusal {
  // A `const` directly in a `case` would be visible to the other cases.
  const canFollowDeclaration = (step: NodePath): boolean =>
    step.isStatement() && step.parent.type === "BlockStatement";
  const anchor = [...upTo(list, component.path)].find(canFollowDeclaration) ?? firstStepOf(component);
  const inner = readsIn(value).find(({ binding }) => binding && contains(anchor, binding.identifier));
  if (inner?.binding) {
    const why = contains(list, inner.binding.identifier)
      ? "belongs to the item"
      : "is declared in the list's own statement";
    return refuse("list-item", `It depends on ${quote(inner.name)}, which ${why}.`);
  }

  const optional = riskyDereferences(value, definedAt(anchor, component));
  const mustThrow = isInTry(value, anchor.parentPath as NodePath) ? optional[0] : undefined;
  const isAsserted = optional.find(({ node }) => node.object.type === "TSNonNullExpression");
  const risky =
    firstWorkIn(value) ?? mustThrow ?? isAsserted ?? (hasOtherThrowingOperation(value) ? value : undefined);
  return risky
    ? refuse("list-item", `${quote(file.textOf(risky))} could throw above the list, where it always runs.`)
    : { anchor, optional };
}
