import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isList } from "../analysis/control-flow/repetition";
import { camelCase, type NamePool } from "../edit/names";
import { isCall, isDomElement, isIteratorCall, isMember, lastNameOf } from "../syntax/nodes";
import { fileOf } from "../syntax/source-file";
import { findPaths, upTo } from "../syntax/tree";
import { keyForElement } from "../wrap-props/keys";

/** `div` says nothing, so it is `rowList` or `buttonGroup` after the components inside, or `orders` after its list. */
export function keyOfCallOn(element: NodePath<t.JSXElement>, pool: NamePool): string {
  const opening = element.get("openingElement");
  if (!isDomElement(opening.node)) return keyForElement(opening, pool);
  const inside = findPaths<t.JSXOpeningElement>(
    element,
    (node) => node.type === "JSXOpeningElement" && !isDomElement(node),
  );
  const row = inside.find((one) => [...upTo(one, element)].some(isList));
  const first = row ?? inside[0];
  if (first) return pool.take(camelCase(fileOf(element).textOf(first.node.name), row ? "list" : "group"));
  const list = findPaths(element, isIteratorCall)[0]?.node;
  const items =
    list && isCall(list) && isMember(list.callee) && camelCase(lastNameOf(list.callee.object) ?? "");
  return items ? pool.take(items) : keyForElement(opening, pool);
}
