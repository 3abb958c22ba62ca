import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { cached } from "../../syntax/cache";
import {
  isCallee,
  isMember,
  isVariableName,
  isWriteTarget,
  propertyNameOf,
  startsType,
} from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { childOf, defersCode, findPaths, upTo, withCasts, withoutCasts } from "../../syntax/tree";

/** A variable with the properties taken from it: `user.home.city`. */
export interface Access {
  name: string;
  /** Undefined for a global. */
  binding: Binding | undefined;
  properties: string[];
  /** `user`, `user.home`, `user.home.city`: one more than there are properties. */
  steps: NodePath[];
  /** The whole path. */
  end: NodePath;
  use: "value" | "call" | "write";
}

export interface Read extends Access {
  /** Inside a function, so not evaluated with the expression itself. */
  deferred: boolean;
}

/** Follows the properties taken from a variable, but not beyond `limit`. */
export function accessFrom(variable: NodePath, limit?: NodePath): Access {
  const { name } = variable.node as t.Identifier;
  const properties: string[] = [];
  const steps = [variable];
  let end = variable;
  while (end.node !== limit?.node) {
    const object = end.parent.type === "TSNonNullExpression" ? (end.parentPath as NodePath) : end;
    const { parent } = object;
    const property = object.key === "object" ? plainPropertyOf(parent) : undefined;
    if (property === undefined) break;
    end = object.parentPath as NodePath;
    properties.push(property);
    steps.push(end);
  }
  const outer = withCasts(end);
  const use = isCallee(outer) || outer.key === "tag" ? "call" : isWriteTarget(outer) ? "write" : "value";
  return { name, binding: variable.scope.getBinding(name), properties, steps, end, use };
}

function plainPropertyOf(node: t.Node): string | undefined {
  if (node.type === "JSXMemberExpression") return node.property.name;
  return isMember(node) && !node.computed ? propertyNameOf(node) : undefined;
}

/** The access that an expression is, if it is nothing else. */
export function asAccess(expression: NodePath): Access | undefined {
  const whole = withoutCasts(expression);
  let root = whole;
  while (isMember(root.node) || root.isTSNonNullExpression()) {
    root = childOf(root, isMember(root.node) ? "object" : "expression");
  }
  const access = root.isIdentifier() ? accessFrom(root, whole) : undefined;
  return access?.end.node === whole.node ? access : undefined;
}

/** Every use, in source order, of a variable that is declared outside `expression`. Types do not count. */
export const readsIn = cached((expression: NodePath): Read[] =>
  findPaths(expression, isVariableName, (node, _parent, key) => !startsType(node, key))
    .map((variable) => ({ ...accessFrom(variable, expression), deferred: isDeferred(variable, expression) }))
    .filter(({ binding }) => !binding || !contains(expression, binding.identifier)),
);

function isDeferred(variable: NodePath, expression: NodePath): boolean {
  // The computed key of a method is evaluated with its object.
  return [...upTo(variable, expression)].some(({ parent, key }) => defersCode(parent) && key !== "key");
}

export const eagerReadsIn = (expression: NodePath): Read[] =>
  readsIn(expression).filter((read) => !read.deferred);

/** The properties whose value an access relies on: a method call needs its receiver, a write its object. */
export function reliedOnProperties({ properties, use }: Access): string[] {
  return use === "value" ? properties : properties.slice(0, -1);
}

export const pathName = (name: string, properties: string[]): string => [name, ...properties].join(".");

/** Whether the expression uses the `this` or `arguments` of the function around it. */
export function usesCallContext(expression: NodePath): boolean {
  const isContext = (node: t.Node, parent: t.Node, key: string): boolean =>
    node.type === "ThisExpression" ||
    (isVariableName(node, parent, key) && (node.name === "arguments" || node.name === "this"));
  const sharesContext = (node: t.Node): boolean =>
    !defersCode(node) || node.type === "ArrowFunctionExpression";
  return findPaths(expression, isContext, sharesContext).length > 0;
}

/** A name in `code`, types included, that would mean something else at `place`. */
export function nameThatChangesMeaning(code: NodePath, place: NodePath): string | undefined {
  for (const variable of findPaths<t.Identifier>(code, isVariableName)) {
    const { name } = variable.node;
    const binding = variable.scope.getBinding(name);
    const isOwn = binding !== undefined && contains(code, binding.identifier);
    if (!isOwn && place.scope.getBinding(name) !== binding) return name;
  }
  return undefined;
}
