import type { Binding, NodePath } from "@babel/traverse";
import { cached } from "../core/collections";
import { quote, type Refusal, refuse } from "../core/refusal";
import type { Component } from "./components";
import { reactCallName } from "./imports";
import { callsItsArgument } from "./local-functions";
import { referencesTo } from "./references";
import {
  attributeHolding,
  attributeName,
  type Call,
  isCall,
  isIteratorCall,
  isMember,
  propertyNameOf,
} from "./syntax";
import { withCasts } from "./tree";

/** A hook in a function that is called like any other would belong to the caller, however often that runs. */
export const refuseIfCalledDirectly = cached((component: Component): Refusal | undefined => {
  const use = component.isHook ? undefined : directUseOf(component.binding, component, new Set());
  if (!use) return undefined;
  const line = use.node.loc?.start.line;
  const how = isCalled(outcomeOf(use))
    ? "is called as a plain function"
    : "is handed to code that may call it as a plain function";
  return refuse("called-directly", `${quote(component.name)} ${how} on line ${line}.`);
});

function directUseOf(
  binding: Binding | undefined,
  component: Component,
  seen: Set<Binding>,
): NodePath | undefined {
  if (!binding || seen.has(binding)) return undefined;
  seen.add(binding);
  return referencesTo(binding).find((reference) => {
    const use = outcomeOf(reference);
    const { parent } = use;
    if (parent.type === "VariableDeclarator" && parent.id.type === "Identifier") {
      return directUseOf(use.scope.getBinding(parent.id.name), component, seen) !== undefined;
    }
    return isCalled(use) || (!component.callsHooks && isHandedOverAsCallback(use));
  });
}

/** Climbs to `a ? Row : Other`, whose value may be the function. */
function outcomeOf(reference: NodePath): NodePath {
  const use = withCasts(reference);
  const isOutcome =
    use.parent.type === "LogicalExpression" ||
    (use.parent.type === "ConditionalExpression" && use.key !== "test");
  return isOutcome ? outcomeOf(use.parentPath as NodePath) : use;
}

function isCalled(use: NodePath): boolean {
  const { parent } = use;
  if (use.key === "callee") return true;
  if (isMember(parent)) return /^(?:call|apply|bind)$/.test(propertyNameOf(parent) ?? "");
  if (!isCall(parent)) return false;
  const call = use.parentPath as NodePath<Call>;
  return (
    isIteratorCall(parent) ||
    /^use/.test(reactCallName(call) ?? "") ||
    callsItsArgument(call, Number(use.key))
  );
}

/** `renderItem={Row}` is called by its receiver; `component={Row}` is rendered. */
function isHandedOverAsCallback(use: NodePath): boolean {
  const takesComponent = (name: string | undefined): boolean =>
    /^(?:[A-Z]|as$|.*(?:component|icon)$)/.test(name ?? "") || /(?:Component|Icon)$/.test(name ?? "");
  const attribute = attributeHolding(use);
  if (attribute) return !takesComponent(attributeName(attribute.node));
  if (use.parent.type === "ObjectProperty") {
    return /render|cell|format|children/.test(propertyNameOf(use.parent) ?? "");
  }
  return use.parent.type === "JSXExpressionContainer";
}
