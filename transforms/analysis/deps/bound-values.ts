import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { cached } from "../../syntax/cache";
import { isCall, isCallee, isInType, isIteratorCall, isMember, propertyNameOf } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { fileOf } from "../../syntax/source-file";
import { childOf, findPaths, upTo, withCasts, withoutCasts } from "../../syntax/tree";
import { propsPassedBy } from "../children/passed-props";
import { asComponent } from "../react/components";
import { initializerOf } from "./variables";

/** In a path, stands for a computed key or any item of a list. */
export const ANY_ITEM = "*";

/** One thing that a variable may hold: `from.a.b`, or with `isRest` a copy of what is left of that. */
export interface BoundValue {
  from: NodePath | "props" | "unknown";
  properties: string[];
  isRest?: boolean;
}

/** What a variable is declared with, defaults to, or is assigned. */
export const valuesOf = cached((binding: Binding): BoundValue[] => {
  const { path, identifier, constantViolations } = binding;
  if (path.isFunctionDeclaration() || path.isClassDeclaration()) return [{ from: path, properties: [] }];
  const assigned = constantViolations.map((write): BoundValue => ({
    from:
      write.isAssignmentExpression() && write.node.left.type === "Identifier"
        ? childOf(write, "right")
        : "unknown",
    properties: [],
  }));
  const [name] = findPaths(
    path,
    (node) => node === identifier,
    (_node, _parent, key) => key !== "init",
  );
  return [...(name ? valuesBoundTo(name) : [{ from: "unknown" as const, properties: [] }]), ...assigned];
});

function valuesBoundTo(name: NodePath): BoundValue[] {
  const values: BoundValue[] = [];
  const isRest = name.parent.type === "RestElement";
  let properties: string[] = [];
  for (const step of upTo(name)) {
    const { parent } = step;
    const holder = step.parentPath as NodePath;
    if (parent.type === "ObjectProperty") properties = [propertyNameOf(parent) ?? ANY_ITEM, ...properties];
    else if (parent.type === "ArrayPattern" && !step.isRestElement()) {
      properties = [String(step.key), ...properties];
    } else if (parent.type === "AssignmentPattern") {
      values.push({ from: childOf(holder, "right"), properties, isRest });
    } else if (!/Pattern$|^RestElement$/.test(parent.type)) {
      return [
        ...values,
        ...sourcesOf(step, holder).map((source) => ({
          ...source,
          properties: [...source.properties, ...properties],
          isRest,
        })),
      ];
    }
  }
  return values;
}

/** What a whole pattern receives, as a declarator's target or as a parameter. */
function sourcesOf(pattern: NodePath, holder: NodePath): BoundValue[] {
  if (holder.isVariableDeclarator()) {
    if (holder.node.init) return [{ from: childOf(holder, "init"), properties: [] }];
    const loop = holder.parentPath.parentPath;
    if (loop?.isForOfStatement()) return [{ from: childOf(loop, "right"), properties: [ANY_ITEM] }];
    return [];
  }
  if (holder.isFunction() && pattern.listKey === "params" && pattern.key === 0) {
    if (asComponent(holder)?.isHook === false) return [{ from: "props", properties: [] }];
    const call = holder.parentPath;
    const isItem =
      isIteratorCall(call.node) && isCall(call.node) && isMember(call.node.callee) && holder.key === 0;
    if (isItem) return [{ from: childOf(call, "callee.object"), properties: [ANY_ITEM] }];
  }
  return [{ from: "unknown", properties: [] }];
}

/** What this file passes in a prop to the component that has `parameter`. */
export function valuesGivenAs(prop: string, parameter: Binding): NodePath[] {
  const owner = parameter.scope.path;
  const name = owner.isFunction() ? asComponent(owner)?.name : undefined;
  const tags = referencesTo(owner.scope.getProgramParent().getBinding(name ?? ""));
  return tags
    .flatMap(({ parentPath }) => (parentPath?.isJSXOpeningElement() ? propsPassedBy(parentPath) : []))
    .flatMap((passed) => (passed.name === prop ? passed.value : []));
}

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
        ((name !== ANY_ITEM && propertyNameOf(entry) !== name) || isLiteralAt(entry.value, rest)),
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
