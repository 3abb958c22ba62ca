import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { attributeName } from "../../syntax/nodes";
import { childOf, childrenOf } from "../../syntax/tree";

/** One thing that an element hands to its component. */
export interface PassedProp {
  /** Undefined for a spread. */
  name: string | undefined;
  /** For children of several parts, which React puts into a new array, the element. */
  value: NodePath;
}

/** The props that are expressions, with `children`. React keeps `key` for itself. */
export function propsPassedBy(element: NodePath<t.JSXOpeningElement>): PassedProp[] {
  const attributes = childrenOf(element, "attributes").flatMap((attribute): PassedProp[] => {
    if (!attribute.isJSXAttribute()) return [{ name: undefined, value: childOf(attribute, "argument") }];
    const { value } = attribute.node;
    const name = attributeName(attribute.node);
    return !value || value.type === "StringLiteral" || name === "key"
      ? []
      : [{ name, value: contentOf(childOf(attribute, "value")) }];
  });
  const parts = childrenOf(element.parentPath, "children").filter(({ node }) =>
    node.type === "JSXText"
      ? !/^\s*\n\s*$/.test(node.value)
      : !("expression" in node && (node.expression as t.Node).type === "JSXEmptyExpression"),
  );
  const [only] = parts;
  return only
    ? [...attributes, { name: "children", value: parts.length > 1 ? element.parentPath : contentOf(only) }]
    : attributes;
}

const contentOf = (part: NodePath): NodePath =>
  part.isJSXExpressionContainer() ? childOf(part, "expression") : part;
