import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { type Call, calleeOf, isCallee } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { childOf } from "../../syntax/tree";

/** The function that a name stands for, when this file defines it. */
export function localFunctionOf(callee: NodePath): NodePath<t.Function> | undefined {
  const binding = callee.isIdentifier() ? callee.scope.getBinding(callee.node.name) : undefined;
  const declaration = binding?.constant ? binding.path : undefined;
  const value = declaration?.isVariableDeclarator() ? childOf(declaration, "init") : declaration;
  return value?.isFunction() ? value : undefined;
}

/** The variable that receives a call's argument, when this file defines the function. */
function parameterReceiving(call: NodePath<Call>, position: number): Binding | undefined {
  const receiver = localFunctionOf(calleeOf(call));
  const parameter = receiver?.node.params[position];
  return parameter?.type === "Identifier" ? receiver?.scope.getBinding(parameter.name) : undefined;
}

export function callsItsArgument(call: NodePath<Call>, position: number): boolean {
  return referencesTo(parameterReceiving(call, position)).some(isCallee);
}
