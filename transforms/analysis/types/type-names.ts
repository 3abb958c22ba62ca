import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isFunction } from "@babel/types";
import { isInType, isVariableName } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { findPaths, upTo } from "../../syntax/tree";

/** Whether a type in `code` names something that is declared around the code, but not around `place`. */
export function namesTypeUnknownAt(code: NodePath, place: NodePath): boolean {
  return findPaths<t.Identifier>(code, isVariableName)
    .filter(isInType)
    .some(({ node: { name }, scope }) => {
      const binding = scope.getBinding(name);
      if (binding) return !contains(code, binding.identifier) && place.scope.getBinding(name) !== binding;
      // Types are no bindings, so their declarations are looked up by hand.
      const aroundPlace = new Set([...upTo(place)].slice(1).map(({ node }) => node));
      return [...upTo(code)]
        .slice(1)
        .some(({ node }) => !aroundPlace.has(node) && typesDeclaredBy(node).includes(name));
    });
}

function typesDeclaredBy(node: t.Node): string[] {
  if (node.type === "BlockStatement") {
    return node.body.flatMap((statement) =>
      statement.type === "TSTypeAliasDeclaration" || statement.type === "TSInterfaceDeclaration"
        ? [statement.id.name]
        : [],
    );
  }
  const parameters = isFunction(node) ? node.typeParameters : undefined;
  return parameters?.type === "TSTypeParameterDeclaration" ? parameters.params.map(({ name }) => name) : [];
}
