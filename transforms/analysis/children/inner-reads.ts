import type { NodePath } from "@babel/traverse";
import {
  argumentsOf,
  type Call,
  isCallee,
  isIteratorCall,
  isMember,
  propertyNameOf,
} from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, withCasts, withChoices } from "../../syntax/tree";
import { ANY_ITEM } from "../deps/bound-values";

/** Something that is taken from an object, or called on it. */
export interface InnerRead {
  properties: string[];
  end: NodePath;
  isCall: boolean;
}

const MAX_PROPERTIES = 6;

/** What is read through an expression or a pattern, also by way of variables and the items of lists. */
export function innerReadsOf(start: NodePath, properties: string[] = []): InnerRead[] {
  if (properties.length > MAX_PROPERTIES) return [];
  if (start.isPattern()) return readsThrough(start, properties);
  const { key, parent, parentPath } = withChoices(start);
  const holder = parentPath as NodePath;
  if (key === "object" && isMember(parent)) {
    return innerReadsOf(holder, [...properties, propertyNameOf(parent) ?? ANY_ITEM]);
  }
  const isCall = isCallee(withCasts(start));
  const own =
    properties.length > 0 || isCall || /Spread/.test(parent.type) ? [{ properties, end: start, isCall }] : [];
  if (key === "init" && properties.length > 0) {
    return [...own, ...readsThrough(childOf(holder, "id"), properties)];
  }
  const [callback] = isCall && isIteratorCall(parent) ? argumentsOf(holder as NodePath<Call>) : [];
  const [item] = callback?.isFunction() ? childrenOf(callback, "params") : [];
  return item ? [...own, ...readsThrough(item, [...properties.slice(0, -1), ANY_ITEM])] : own;
}

function readsThrough(pattern: NodePath, properties: string[]): InnerRead[] {
  if (pattern.isAssignmentPattern()) return readsThrough(childOf(pattern, "left"), properties);
  if (pattern.isIdentifier()) {
    const uses = referencesTo(pattern.scope.getBinding(pattern.node.name));
    // An alias of an alias adds no property, and could go round in a circle.
    return uses.filter(({ key }) => key !== "init").flatMap((use) => innerReadsOf(use, properties));
  }
  return (pattern.isObjectPattern() ? childrenOf(pattern, "properties") : []).flatMap((entry) =>
    entry.isObjectProperty()
      ? readsThrough(childOf(entry, "value"), [...properties, propertyNameOf(entry.node) ?? ANY_ITEM])
      : [],
  );
}
