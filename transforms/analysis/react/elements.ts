import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import {
  isCallExpression,
  isClass,
  isFunction,
  isTSAsExpression,
  isTSFunctionType,
  isTSParenthesizedType,
  isTSTypeAnnotation,
  isTSTypeQuery,
  isTSTypeReference,
} from "@babel/types";
import type { Context } from "../../plan/plan";
import { isDomElement, typeArgumentsOf } from "../../syntax/nodes";
import { reactExportAt } from "../modules/imports";
import { type Definition, isDefinition, Resolver, type Target } from "../modules/resolver";

export const elementOf = (attribute: NodePath<t.JSXAttribute>): NodePath<t.JSXOpeningElement> =>
  attribute.parentPath as NodePath<t.JSXOpeningElement>;

export function tagRootOf({ name }: t.JSXOpeningElement): string | undefined {
  let root = name;
  while (root.type === "JSXMemberExpression") root = root.object;
  return root.type === "JSXIdentifier" ? root.name : undefined;
}

function followTag(element: NodePath<t.JSXOpeningElement>, resolver: Resolver, { file }: Context): Target {
  const binding = element.scope.getBinding(tagRootOf(element.node) ?? "");
  return binding?.scope.path.isProgram() ? resolver.follow(file, element.node.name) : undefined;
}

const reactExportOf = (target: Target): string | undefined =>
  isDefinition(target) ? undefined : reactExportAt(target);

/** Whether the component infers type parameters from its props; undefined where syntax cannot tell. */
export function isGenericElement(
  element: NodePath<t.JSXOpeningElement>,
  context: Context,
): boolean | undefined {
  const resolver = new Resolver(context.project);
  const isGenericType = (file: Definition["file"], type: t.Node): boolean | undefined => {
    if (isTSTypeAnnotation(type) || isTSParenthesizedType(type)) {
      return isGenericType(file, type.typeAnnotation);
    }
    if (isTSTypeQuery(type)) return isGeneric(resolver.follow(file, type.exprName));
    if (isTSFunctionType(type)) return !!type.typeParameters;
    return isTSTypeReference(type) && reactExportOf(resolver.follow(file, type.typeName)) ? false : undefined;
  };
  const isGeneric = (target: Target): boolean | undefined => {
    if (!isDefinition(target)) return reactExportOf(target) === undefined ? undefined : false;
    const { file, node, variable } = target;
    if (variable?.annotation) return isGenericType(file, variable.annotation);
    if (isTSAsExpression(node)) return isGenericType(file, node.typeAnnotation);
    if (isFunction(node) || isClass(node)) return !!node.typeParameters;
    if (!isCallExpression(node)) return undefined;
    // React's own wrappers erase type parameters; people write their own to keep them.
    if (reactExportOf(resolver.follow(file, node.callee))) return false;
    return node.arguments[0] && isGeneric(resolver.follow(file, node.arguments[0]));
  };
  if (isDomElement(element.node) || typeArgumentsOf(element.node)) return false;
  return isGeneric(followTag(element, resolver, context));
}
