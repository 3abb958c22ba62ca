import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import {
  isCallExpression,
  isClass,
  isFunction,
  isProgram,
  isTSAsExpression,
  isTSFunctionType,
  isTSParenthesizedType,
  isTSTypeAnnotation,
  isTSTypeQuery,
  isTSTypeReference,
  matchesPattern,
} from "@babel/types";
import type { Context } from "../../plan/plan";
import { attributeName, isDomElement, typeArgumentsOf } from "../../syntax/nodes";
import { isCast } from "../../syntax/tree";
import { reactExportAt } from "../modules/imports";
import { bindingOf, type Definition, isDefinition, Resolver, type Target } from "../modules/resolver";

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

/** Whether a stable value in this prop is sure to save renders. */
export function benefitsFromStableProp(attribute: NodePath<t.JSXAttribute>, context: Context): boolean {
  const resolver = new Resolver(context.project, true);
  const isProviderValue = attributeName(attribute.node) === "value";
  const benefits = (target: Target): boolean => {
    if (!isDefinition(target)) {
      return (
        reactExportOf(target) === "PureComponent" ||
        (isProviderValue && reactExportOf(target) === "createContext.Provider")
      );
    }
    const { file, node, variable } = target;
    if (variable && variable.kind !== "const" && bindingOf(target)?.constant === false) return false;
    if (isCast(node) && "expression" in node) {
      return benefits(resolver.follow(file, node.expression as t.Node));
    }
    // `const Row = require("./Row")`
    if (isProgram(node)) return benefits(resolver.property(target, "default"));
    if (isClass(node)) return !!node.superClass && benefits(resolver.follow(file, node.superClass));
    if (!isCallExpression(node)) return false;
    if (matchesPattern(node.callee, "Object.assign")) {
      return node.arguments.slice(0, 1).some((first) => benefits(resolver.follow(file, first)));
    }
    const callee = reactExportOf(resolver.follow(file, node.callee));
    return callee === "memo" || (isProviderValue && callee === "createContext");
  };
  return benefits(followTag(elementOf(attribute), resolver, context));
}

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
