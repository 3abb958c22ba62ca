import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { attributeName, isMember, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { childOf, childrenOf, findPaths, outcomesOf, resultsOf } from "../../syntax/tree";
import { ANY } from "./paths";

/** One thing that a literal holds, or that an element hands to its component. */
export interface Entry {
  /** Undefined for a spread. */
  name: string | undefined;
  /** For children of several parts, which React puts into a new array, the element. */
  value: NodePath;
}

export const hasEntries = ({ type }: NodePath): boolean =>
  type === "ObjectExpression" || type === "ArrayExpression" || type === "JSXOpeningElement";

export function entriesOf(literal: NodePath): Entry[] {
  if (literal.isJSXOpeningElement()) return propsPassedBy(literal);
  const parts = childrenOf(literal, literal.isArrayExpression() ? "elements" : "properties");
  const isShifted = parts.some((part) => part.isSpreadElement());
  return parts.flatMap((part): Entry[] => {
    if (part.isSpreadElement()) return [{ name: undefined, value: childOf(part, "argument") }];
    if (part.isObjectMember()) {
      const value = part.isObjectProperty() ? childOf(part, "value") : part;
      return [{ name: propertyNameOf(part.node) ?? ANY, value }];
    }
    return part.node ? [{ name: isShifted ? ANY : String(part.key), value: part }] : [];
  });
}

/** The props that are expressions, with `children`. React keeps `key` for itself. */
export function propsPassedBy(element: NodePath<t.JSXOpeningElement>): Entry[] {
  const attributes = childrenOf(element, "attributes").flatMap((attribute): Entry[] => {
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

/** `onRow={(row) => ({ className })}` is named like a handler, but is called for what it gives. */
export const givesLiteral = (fn: NodePath): boolean =>
  fn.isFunction() &&
  resultsOf(fn)
    .flatMap(outcomesOf)
    .some((result) => result.isObjectExpression() || result.isJSX());

const contentOf = (part: NodePath): NodePath =>
  part.isJSXExpressionContainer() ? childOf(part, "expression") : part;

/** The method that a class declares under a name, or the first value of such a field. A getter is neither. */
export function memberOf(owner: NodePath, name: string): NodePath | undefined {
  const member = childrenOf(owner, "body.body").find(
    ({ node }) => "key" in node && lastNameOf(node.key) === name,
  );
  if (member?.isClassMethod({ kind: "method" })) return member;
  return member?.isClassProperty() && member.node.value ? childOf(member, "value") : undefined;
}

export function methodOf(owner: NodePath, name: string): NodePath | undefined {
  const member = memberOf(owner, name);
  return member?.isFunction() ? member : undefined;
}

/** Each `this.name` in a class. */
export const membersOfThis = (owner: NodePath, name: string): NodePath[] =>
  findPaths(
    owner,
    (node) => isMember(node) && node.object.type === "ThisExpression" && propertyNameOf(node) === name,
  );
