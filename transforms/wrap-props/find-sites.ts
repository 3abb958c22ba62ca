import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Context } from "../plan/plan";
import { attributeName, isFunctionLiteral, isHandlerName, isStyleName } from "../syntax/nodes";
import { childOf, findPaths, isCast, withoutCasts } from "../syntax/tree";

/** A literal in a prop. */
export interface PropSite {
  attribute: NodePath<t.JSXAttribute>;
  prop: string;
  /** The literal with any casts around it. */
  value: NodePath;
  isFunction: boolean;
  /** Set when the value is not in the prop itself, but in a variable that the prop needs. */
  variable?: Binding;
}

export function findPropSites({ file, options }: Context): PropSite[] {
  const patterns = options.props.map(toRegExp);
  const isWanted = (prop: string, isFunction: boolean): boolean => {
    if (prop === "key" || prop === "ref") return false;
    if (patterns.length > 0) return patterns.some((pattern) => pattern.test(prop));
    return isFunction ? isHandlerName(prop) : isStyleName(prop);
  };
  const mayHoldSite = (node: t.JSXAttribute): boolean =>
    node.value?.type === "JSXExpressionContainer" &&
    mayYieldLiteral(node.value.expression) &&
    [true, false].some((isFunction) => isWanted(attributeName(node), isFunction));

  return file.findAll(["JSXAttribute"], mayHoldSite).flatMap((attribute) => {
    const prop = attributeName(attribute.node);
    return literalsIn(childOf(attribute, "value.expression"))
      .map((value) => ({ attribute, prop, value, isFunction: isFunctionLiteral(withoutCasts(value).node) }))
      .filter(({ isFunction }) => isWanted(prop, isFunction));
  });
}

const mayYieldLiteral = (node: t.Node): boolean =>
  isCast(node) || /^(?:Object|Array|(?:Arrow)?Function|Conditional|Logical)Expression$/.test(node.type);

function toRegExp(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`);
}

/** The literals that the expression may yield. */
function literalsIn(expression: NodePath): NodePath[] {
  const { node } = withoutCasts(expression);
  const child = (key: string): NodePath[] => literalsIn(childOf(expression, key));
  if (node.type === "ObjectExpression" || node.type === "ArrayExpression" || isFunctionLiteral(node)) {
    return [expression];
  }
  if (isCast(expression.node)) return child("expression");
  if (node.type === "ConditionalExpression") return [...child("consequent"), ...child("alternate")];
  return node.type === "LogicalExpression"
    ? [...(node.operator === "&&" ? [] : child("left")), ...child("right")]
    : [];
}

/** A new function in such a prop resets the state below it. */
export const takesComponent = (prop: string): boolean => /(?:^c|C)omponent$/.test(prop);

/** A function that the child calls to render: `renderItem`, `onRenderCell`, or one that returns JSX. */
export function isRenderProp({ prop, value, isFunction }: PropSite): boolean {
  if (!isFunction) return false;
  if (takesComponent(prop) || /^(?:onRender.|render|children$)|Render(?:er)?$/.test(prop)) return true;
  const returnsJsx = (node: t.Node, parent: t.Node, key: string): boolean =>
    /^JSX(?:Element|Fragment)$/.test(node.type) &&
    (!isHandlerName(prop) || key === "body" || parent.type === "ReturnStatement");
  const literal = withoutCasts(value);
  return (
    findPaths(literal, returnsJsx, (node) => node === literal.node || !isFunctionLiteral(node)).length > 0
  );
}
