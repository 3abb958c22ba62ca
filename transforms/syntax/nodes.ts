import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isArrayExpression, isAssignmentExpression, isAssignmentPattern, isFor } from "@babel/types";
import { ITEM_PARAMETERS } from "./iterators";
import { childOf, childrenOf } from "./tree";

export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type FunctionLiteral = t.ArrowFunctionExpression | t.FunctionExpression;

export const CALL_TYPES = ["CallExpression", "OptionalCallExpression"] as const;

export const isCall = (node: t.Node): node is Call =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

export const isMember = (node: t.Node): node is Member =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

export const isFunctionLiteral = (node: t.Node): node is FunctionLiteral =>
  node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";

/** Whether it is a function that takes a parameter's type from where it stands. */
export const hasInferredParameter = (node: t.Node): boolean =>
  (isFunctionLiteral(node) || node.type === "ObjectMethod") && node.params.some(lacksAnnotation);

export function lacksAnnotation(parameter: t.Node): boolean {
  return isAssignmentPattern(parameter)
    ? lacksAnnotation(parameter.left)
    : !("typeAnnotation" in parameter && parameter.typeAnnotation);
}

export const isCallee = (path: NodePath): boolean => path.key === "callee" && isCall(path.parent);

export const argumentsOf = (call: NodePath<Call>): NodePath[] => childrenOf(call, "arguments");
export const calleeOf = (call: NodePath<Call>): NodePath => childOf(call, "callee");

export function typeArgumentsOf(node: Call | t.JSXOpeningElement): t.Node | undefined {
  return node.typeParameters ?? node.typeArguments ?? undefined;
}

/** `b` for `a.b`, `a["b"]` and `{ b: … }`; undefined when the name is computed. */
export function propertyNameOf(node: Member | t.ObjectProperty | t.ObjectMethod): string | undefined {
  const key = isMember(node) ? node.property : node.key;
  if (key.type === "StringLiteral") return key.value;
  if (key.type === "TemplateLiteral" && key.expressions.length === 0) {
    return key.quasis[0]?.value.cooked ?? undefined;
  }
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** `c` for `c` and for `a.b.c`. */
export function lastNameOf(node: t.Node): string | undefined {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") return node.name;
  if (node.type === "JSXMemberExpression") return node.property.name;
  return isMember(node) ? propertyNameOf(node) : undefined;
}

export const isHookName = (name: string | undefined): boolean => /^use(?:[A-Z0-9]|$)/.test(name ?? "");

/** `useThing()` or `Namespace.useThing()`, but not `jest.useFakeTimers()` or `memo.useThing()`. */
export function isHookCall(node: t.Node): boolean {
  if (!isCall(node) || !isHookName(lastNameOf(node.callee))) return false;
  return (
    !isMember(node.callee) || !/^(?:jest|vi|memo|inlineMemo)$/.test(lastNameOf(node.callee.object) ?? "")
  );
}

export const isHookDeps = (path: NodePath): boolean =>
  path.isArrayExpression() && Number(path.key) > 0 && isHookCall(path.parent);

/** The deps of a hook or of an inline call. */
export function isDepsArray(path: NodePath): boolean {
  const form = path.key === 1 ? inlineFormOf(path.parent) : undefined;
  return isHookDeps(path) || form === "value" || form === "lazy";
}

/** `memo.key(value, deps)`, `memo.key.lazy(factory, deps, id?)` and `memo.key.handler(fn, id?)`. */
export type InlineForm = "value" | "lazy" | "handler";

/** The form that the last step of `memo.key.lazy` or `memo.key.handler` selects. */
export function formSelectedBy(node: t.Node): "lazy" | "handler" | undefined {
  const name = isMember(node) ? propertyNameOf(node) : undefined;
  return name === "lazy" || name === "handler" ? name : undefined;
}

/** By the shape alone, for where no declaration tells. `memo.get(id)` has none, and `memo.lazy(…)` is a value. */
export function inlineFormOf(node: t.Node): InlineForm | undefined {
  if (!isCall(node) || !isMember(node.callee)) return undefined;
  const [first, second] = node.arguments;
  const hasLiteral =
    isArrayExpression(second) || /^(?:Object|Array|(?:Arrow)?Function)Expression$/.test(first?.type ?? "");
  if (isKeyOfMemo(node.callee)) return hasLiteral ? "value" : undefined;
  return first && isKeyOfMemo(node.callee.object) ? formSelectedBy(node.callee) : undefined;
}

const isKeyOfMemo = (node: t.Node): boolean =>
  isMember(node) && node.object.type === "Identifier" && /^(?:memo|inlineMemo)$/.test(node.object.name);

/** An inline call of any form. */
export const looksLikeInlineCall = (node: t.Node): boolean => inlineFormOf(node) !== undefined;

/** `items.map(…)` and its kind, which call their callback at once, for each item. */
export const isIteratorCall = (node: t.Node): boolean =>
  isCall(node) && ITEM_PARAMETERS.has(lastNameOf(node.callee) ?? "");

/** The attribute whose whole value `path` is. */
export function attributeHolding(path: NodePath): NodePath<t.JSXAttribute> | undefined {
  const holder = path.parentPath?.isJSXExpressionContainer() ? path.parentPath.parentPath : undefined;
  return holder?.isJSXAttribute() ? holder : undefined;
}

export function attributeName({ name }: t.JSXAttribute): string {
  return name.type === "JSXIdentifier" ? name.name : `${name.namespace.name}:${name.name.name}`;
}

export const isHandlerName = (name: string): boolean => /^on[A-Z]/.test(name);
export const isRefName = (name: string): boolean => /^ref$|Ref$/.test(name);

export const isStyleName = (name: string): boolean => /^(?:style|sx)$|Style$/.test(name);

export function isDomElement({ name }: t.JSXOpeningElement): boolean {
  return name.type === "JSXNamespacedName" || (name.type === "JSXIdentifier" && /^[a-z]|-/.test(name.name));
}

/** `{ press }`, where replacing the variable has to spell the key out. */
export const isShorthandValue = (path: NodePath): boolean =>
  path.parent.type === "ObjectProperty" && path.parent.shorthand;

/** Whether an expression of any precedence can stand at `path` without parentheses. */
export function takesAnyExpression({ parent, key, listKey }: NodePath): boolean {
  const isHolder =
    /^(?:JSXExpressionContainer|VariableDeclarator|ReturnStatement|ArrayExpression|ObjectProperty|(?:JSX)?Spread\w+)$/;
  return (
    isHolder.test(parent.type) ||
    listKey === "arguments" ||
    (parent.type === "ConditionalExpression" && key !== "test")
  );
}

/** Whether `path` is assigned to, incremented or deleted. */
export function isWriteTarget({ parent, parentPath, key }: NodePath): boolean {
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (parent.type === "ObjectProperty") return key === "value" && parentPath?.parent.type === "ObjectPattern";
  if (key === "left") return isAssignmentExpression(parent) || isAssignmentPattern(parent) || isFor(parent);
  return (
    parent.type === "UpdateExpression" || parent.type === "ArrayPattern" || parent.type === "RestElement"
  );
}

const TYPE_KEYS = new Set([
  "typeAnnotation",
  "typeParameters",
  "typeArguments",
  "returnType",
  "superTypeParameters",
]);
const TYPE_DECLARATIONS = new Set([
  "TSTypeAliasDeclaration",
  "TSInterfaceDeclaration",
  "TypeAlias",
  "OpaqueType",
  "InterfaceDeclaration",
]);

export const startsType = (node: t.Node, key: string): boolean =>
  TYPE_KEYS.has(key) || TYPE_DECLARATIONS.has(node.type);

export function isInType(path: NodePath): boolean {
  return path.find((step) => startsType(step.node, String(step.key))) !== null;
}

/** Whether the node names a variable, as opposed to a property, a label or a DOM tag. */
export function isVariableName(
  node: t.Node,
  parent: t.Node,
  key: string,
): node is t.Identifier | t.JSXIdentifier {
  if (node.type === "JSXIdentifier") {
    return key === "object" || (parent.type === "JSXOpeningElement" && !isDomElement(parent));
  }
  if (node.type !== "Identifier" || key === "label" || parent.type === "MetaProperty") return false;
  if (key === "imported" || key === "exported" || parent.type === "PrivateName") return false;
  if (parent.type === "TSQualifiedName") return key === "left";
  if (parent.type === "QualifiedTypeIdentifier") return key === "qualification";
  return (key !== "key" && key !== "property") || ("computed" in parent && parent.computed === true);
}

/** Whether a step of a path is written with `?.` itself. */
export const isOptionalStep = (step: NodePath | undefined): boolean =>
  step?.isOptionalMemberExpression({ optional: true }) === true;
