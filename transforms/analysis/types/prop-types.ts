import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import {
  isSpreadElement,
  isTSExpressionWithTypeArguments,
  isTSInterfaceDeclaration,
  isTSIntersectionType,
  isTSMethodSignature,
  isTSPropertySignature,
  isTSTypeAliasDeclaration,
  isTSTypeAnnotation,
  isTSTypeLiteral,
  isTSTypeReference,
} from "@babel/types";
import type { Context, Surroundings } from "../../plan/plan";
import { hasInferredParameter, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { findPaths } from "../../syntax/tree";
import { type Access, asAccess } from "../deps/reads";
import { initializerOf } from "../deps/variables";
import { isDefinition, Resolver } from "../modules/resolver";

const TAKES_ANY_STYLE = /^(?:CSSProperties|SxProps|Record)$/;

/** Whether an object literal in `value` may hold a property that `type` does not list. */
export function mayHaveExcessProperties(value: NodePath, type: t.Node, { file, project }: Context): boolean {
  const objects = partsTypedByContext(value).filter((part) => part.isObjectExpression());
  const [object, nested] = objects;
  if (!file.isTypeScript || !object) return false;
  if (isTSTypeReference(type) && TAKES_ANY_STYLE.test(file.textOf(type.typeName).replace(/^React\./, ""))) {
    return false;
  }
  if (nested || object.node !== value.node) return true;
  const listed = memberNames(file, type, new Resolver(project));
  return object.node.properties.some(
    (property) => !isSpreadElement(property) && !listed.includes(propertyNameOf(property) ?? ""),
  );
}

/** Whether the annotation of the variable lists the first property outside any union, so no narrowing is needed. */
export function isDeclaredMember({ binding, properties }: Access, { file, project }: Surroundings): boolean {
  const annotation = binding?.identifier.typeAnnotation;
  return (
    isTSTypeAnnotation(annotation) &&
    memberNames(file, annotation.typeAnnotation, new Resolver(project)).includes(properties[0] ?? "")
  );
}

/** The members that a type is sure to have. */
function memberNames(file: SourceFile, type: t.Node, resolver: Resolver): string[] {
  const namesIn = (part: t.Node): string[] => memberNames(file, part, resolver);
  if (isTSPropertySignature(type) || isTSMethodSignature(type)) return [lastNameOf(type.key) ?? ""];
  if (isTSTypeLiteral(type)) return type.members.flatMap(namesIn);
  if (isTSIntersectionType(type)) return type.types.flatMap(namesIn);
  if (isTSInterfaceDeclaration(type)) return [...type.body.body, ...(type.extends ?? [])].flatMap(namesIn);
  if (isTSTypeAliasDeclaration(type)) return namesIn(type.typeAnnotation);
  const name = isTSTypeReference(type)
    ? type.typeName
    : isTSExpressionWithTypeArguments(type)
      ? type.expression
      : undefined;
  const target = name && resolver.follow(file, name);
  return isDefinition(target) ? memberNames(target.file, target.node, resolver) : [];
}

/** The parts of a value that TypeScript types from where the value stands. */
function partsTypedByContext(value: NodePath): NodePath[] {
  const passesContextOn = (node: t.Node): boolean =>
    /^(?:(?:Object|Array|Conditional|Logical|ArrowFunction|Function)Expression|ObjectProperty|SpreadElement|BlockStatement|ReturnStatement)$/.test(
      node.type,
    );
  const takesContext = (_node: t.Node, _parent: t.Node, key: string): boolean =>
    key !== "key" && key !== "test" && key !== "params";
  return findPaths(
    value,
    takesContext,
    (node, parent, key) => passesContextOn(node) && takesContext(node, parent, key),
  );
}

/** What a value would lose away from its place: the types of its parameters, or the precision of its literals. */
export function needForContext(value: NodePath): "parameters" | "literals" | undefined {
  const parts = partsTypedByContext(value);
  if (parts.some(({ node }) => hasInferredParameter(node))) return "parameters";

  const widens = (part: NodePath): boolean => {
    const binding = part.isIdentifier() ? asAccess(part)?.binding : undefined;
    const constant =
      binding?.path.isVariableDeclarator() && initializerOf(binding)?.node === binding.path.node.init
        ? initializerOf(binding)
        : undefined;
    if (constant) return partsTypedByContext(constant).some((inner) => inner.isStringLiteral());
    return (part.isLiteral() && !part.isNullLiteral()) || part.isArrayExpression();
  };
  return parts.some(widens) ? "literals" : undefined;
}
