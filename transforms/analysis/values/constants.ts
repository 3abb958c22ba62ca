import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { cached } from "../../syntax/cache";
import { isCall, isCallee, isInType, isIteratorCall, propertyNameOf } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { fileOf } from "../../syntax/source-file";
import { childOf, withCasts, withoutCasts } from "../../syntax/tree";
import { initializerOf } from "../deps/variables";
import { ANY } from "./paths";

/** Whether `variable.a.b` is a literal of a module that no other code can change. */
export function isFixedLiteral(binding: Binding, properties: string[]): boolean {
  if (binding.path.parent.type === "TSEnumDeclaration" || binding.path.isTSEnumDeclaration()) return true;
  const value = binding.scope.path.isProgram() ? initializerOf(binding) : undefined;
  if (!value) return false;
  const isFrozen = isCall(value.node) && fileOf(value).textOf(value.node.callee) === "Object.freeze";
  const isReadonly = /\bas\s+const\b/.test(
    fileOf(value).text.slice(value.node.end ?? 0, binding.path.node.end ?? 0),
  );
  const literal = isFrozen ? withoutCasts(childOf(value, "arguments.0")) : value;
  return isLiteralAt(literal.node, properties) && (isFrozen || isReadonly || !leavesItsModule(binding));
}

function isLiteralAt(node: t.Node | null | undefined, [name, ...rest]: string[]): boolean {
  if (node?.type === "ArrayExpression") {
    return name === undefined || node.elements.every((item) => isLiteralAt(item, rest));
  }
  if (node?.type !== "ObjectExpression") {
    return /(?:String|Numeric|Boolean|Null)Literal$/.test(node?.type ?? "");
  }
  if (node.properties.some(({ type }) => type === "ObjectMethod")) return false;
  return (
    name === undefined ||
    node.properties.every(
      (entry) =>
        entry.type === "ObjectProperty" &&
        ((name !== ANY && propertyNameOf(entry) !== name) || isLiteralAt(entry.value, rest)),
    )
  );
}

/** Exported, returned or handed to a call, so that code elsewhere may change it. */
const leavesItsModule = cached((binding: Binding): boolean => {
  const isOnlyRead = (use: NodePath): boolean => {
    const { parent, key } = withCasts(use);
    if (isInType(use) || /Spread/.test(parent.type)) return true;
    if (key === "object") {
      return !isCallee(use.parentPath as NodePath) || isIteratorCall(use.parentPath?.parent as t.Node);
    }
    return (
      use
        .findParent((step) => step.isJSXAttribute() || step.isFunction() || isCall(step.node))
        ?.isJSXAttribute() === true
    );
  };
  return (
    binding.path.parentPath?.parent.type === "ExportNamedDeclaration" ||
    !referencesTo(binding).every(isOnlyRead)
  );
});
