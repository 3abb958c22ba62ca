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
  lastNameOf,
  propertyNameOf,
} from "./syntax";
import { withCasts } from "./tree";

/** A hook in a function that is called like any other would belong to the caller, however often that runs. */
export const refuseIfCalledDirectly = cached((component: Component): Refusal | undefined => {
  if (component.isHook) return undefined;
  const use = outletsOf(component).find(
    (outlet) => isCalled(outlet) || (!component.callsHooks && isHandedOverAsCallback(outlet)),
  );
  if (!use) return undefined;
  const line = use.node.loc?.start.line;
  const how = isCalled(use)
    ? "is called as a plain function"
    : "is handed to code that may call it as a plain function";
  return refuse("called-directly", `${quote(component.name)} ${how} on line ${line}.`);
});

/** Whether React is sure to get the function as an element's type, so that a new closure means new state. */
export function isOnlyRendered(component: Component): boolean {
  const isRendered = (outlet: NodePath): boolean => {
    const attribute = attributeHolding(outlet);
    return attribute ? takesComponent(attributeName(attribute.node)) : outlet.isJSXIdentifier();
  };
  if (component.wrappers.some((name) => name === "memo" || name === "forwardRef")) return true;
  const outlets = outletsOf(component);
  return !component.isHook && outlets.length > 0 && outlets.every(isRendered);
}

/** The expressions through which the function leaves the variables and lookup tables of this file. */
function outletsOf({ path, binding, wrappers }: Component): NodePath[] {
  const seen = new Set<Binding>();
  const usesOf = (variable: Binding | undefined): NodePath[] => {
    if (!variable || seen.has(variable)) return [];
    seen.add(variable);
    return referencesTo(variable);
  };
  const follow = (expression: NodePath): NodePath[] => {
    const use = outcomeOf(expression);
    const variable = variableTaking(use);
    if (variable) return usesOf(variable).flatMap(follow);
    return [use, ...lookupsOf(use, usesOf).flatMap(follow)];
  };
  if (binding) return usesOf(binding).flatMap(follow);
  return wrappers.length === 0 && path.isExpression() ? follow(path) : [];
}

function variableTaking({ parent, scope }: NodePath): Binding | undefined {
  const isPlain = parent.type === "VariableDeclarator" && parent.id.type === "Identifier";
  return isPlain ? scope.getBinding(lastNameOf(parent.id) ?? "") : undefined;
}

/** For the `Home` of `const tabs = { home: Home }`: `tabs.home` and `tabs[name]`. */
function lookupsOf(entry: NodePath, usesOf: (variable: Binding | undefined) => NodePath[]): NodePath[] {
  const { parent } = entry;
  const isProperty = parent.type === "ObjectProperty" && entry.key === "value";
  if (!isProperty && parent.type !== "ArrayExpression") return [];
  const table = withCasts((isProperty ? entry.parentPath?.parentPath : entry.parentPath) as NodePath);
  return [table, ...usesOf(variableTaking(table))].flatMap((use) => {
    const member = use.key === "object" && isMember(use.parent) ? use.parent : undefined;
    const mayMatch =
      member && (member.computed || (isProperty && propertyNameOf(member) === propertyNameOf(parent)));
    return mayMatch ? [use.parentPath as NodePath] : [];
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

const takesComponent = (prop: string): boolean => /^[A-Z]|^as$|(?:[cC]omponent|[iI]con)$/.test(prop);

/** `renderItem={Row}` is called by its receiver; `component={Row}` is rendered. */
function isHandedOverAsCallback(use: NodePath): boolean {
  const attribute = attributeHolding(use);
  if (attribute) return !takesComponent(attributeName(attribute.node));
  if (use.parent.type === "ObjectProperty") {
    return /render|cell|format|children/.test(propertyNameOf(use.parent) ?? "");
  }
  return use.parent.type === "JSXExpressionContainer";
}
