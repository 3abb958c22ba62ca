import type { NodePath } from "@babel/traverse";
import { propertyNameOf } from "../syntax/nodes";
import { childOf, childrenOf, withoutCasts } from "../syntax/tree";

/** What an object or array literal is sure to hold under a name or an index. */
export function propertyIn(literal: NodePath, name: string): NodePath | undefined {
  if (literal.isArrayExpression()) {
    const items = childrenOf(literal, "elements");
    const item = items.some((one) => one.isSpreadElement()) ? undefined : items[Number(name)];
    return item?.node ? withoutCasts(item) : undefined;
  }
  const entries = literal.isObjectExpression() ? childrenOf(literal, "properties") : [];
  // A later spread or computed key may replace it.
  const last = entries.findLast(
    (entry) => !entry.isObjectMember() || (propertyNameOf(entry.node) ?? name) === name,
  );
  return last?.isObjectProperty() && propertyNameOf(last.node) === name
    ? withoutCasts(childOf(last, "value"))
    : undefined;
}
