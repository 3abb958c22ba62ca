import type { NodePath } from "@babel/traverse";
import type { Component } from "../analysis/components";
import { definedAt, hasOtherThrowingOperation, riskyDereferences } from "../analysis/null-safety";
import { firstWorkIn } from "../analysis/purity";
import { readsIn } from "../analysis/reads";
import { upTo } from "../analysis/tree";
import type { Context } from "../core/plan";
import { contains } from "../core/range";
import { quote, type Refusal, refuse } from "../core/refusal";
import { firstStepOf } from "../edit/body-editor";

/** The statement above which a value that is the same for all items of `list` can be declared. */
export function anchorAbove(
  list: NodePath,
  value: NodePath,
  component: Component,
  { file }: Context,
): NodePath | Refusal {
  const anchor =
    [...upTo(list, component.path)].find((step) => step.isStatement() && step.inList) ??
    firstStepOf(component);
  const perItem = readsIn(value).find(({ binding }) => binding && contains(anchor, binding.identifier));
  if (perItem)
    return refuse("list-item", `It depends on ${quote(perItem.name)}, which differs from item to item.`);

  // Above the list the value is evaluated even when there are no items.
  const risky =
    riskyDereferences(value, definedAt(anchor, component))[0] ??
    firstWorkIn(value) ??
    (hasOtherThrowingOperation(value) ? value : undefined);
  return risky
    ? refuse("list-item", `${quote(file.textOf(risky))} could throw if it ran for an empty list too.`)
    : anchor;
}
