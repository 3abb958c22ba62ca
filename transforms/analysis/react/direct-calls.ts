import type { Binding, NodePath } from "@babel/traverse";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { cached } from "../../syntax/cache";
import {
  attributeHolding,
  attributeName,
  type Call,
  isCall,
  isInType,
  isIteratorCall,
  isMember,
  looksLikeInlineCall,
  propertyNameOf,
} from "../../syntax/nodes";
import { startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { fileOf } from "../../syntax/source-file";
import { withCasts } from "../../syntax/tree";
import { reactCallName } from "../modules/imports";
import { callsItsArgument } from "../modules/local-functions";
import type { Component } from "./components";

/** A hook in a function that is called like any other would belong to the caller, however often that runs. */
export const refuseIfCalledDirectly = cached((component: Component): Refusal | undefined => {
  if (component.isHook) return undefined;
  const use = outletsOf(component).find(
    (outlet) => isCalled(outlet) || (!component.callsHooks && isHandedOverAsCallback(outlet)),
  );
  if (!use) return undefined;
  const line = fileOf(use).lineOf(startOf(use));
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
    const { lookups, escapes } = lookupsOf(use, usesOf);
    return [...(escapes ? [use] : []), ...lookups.flatMap(follow)];
  };
  if (binding) return usesOf(binding).flatMap(follow);
  return wrappers.length === 0 && path.isExpression() ? follow(path) : [];
}

/** The variable that is initialized with the expression, or has it as its default. */
function variableTaking({ parent, scope }: NodePath): Binding | undefined {
  const target =
    parent.type === "VariableDeclarator"
      ? parent.id
      : parent.type === "AssignmentPattern"
        ? parent.left
        : undefined;
  return target?.type === "Identifier" ? scope.getBinding(target.name) : undefined;
}

/** For the `Home` of `const tabs = { home: Home }`: `tabs.home` and `tabs[name]`, and whether `tabs` goes elsewhere. */
function lookupsOf(
  entry: NodePath,
  usesOf: (variable: Binding | undefined) => NodePath[],
): { lookups: NodePath[]; escapes: boolean } {
  const { parent } = entry;
  const isProperty = parent.type === "ObjectProperty" && entry.key === "value";
  if (!isProperty && parent.type !== "ArrayExpression") return { lookups: [], escapes: true };
  const table = withCasts((isProperty ? entry.parentPath?.parentPath : entry.parentPath) as NodePath);
  const variable = variableTaking(table);
  const uses = variable ? usesOf(variable).filter((use) => !isInType(use)) : [table];
  const lookups = uses.flatMap(({ key, parent: member, parentPath }) => {
    const mayMatch =
      key === "object" &&
      isMember(member) &&
      (member.computed || (isProperty && propertyNameOf(member) === propertyNameOf(parent)));
    return mayMatch ? [parentPath as NodePath] : [];
  });
  return { lookups, escapes: uses.length === 0 || uses.some(({ key }) => key !== "object") };
}

/** Climbs to `a ? Row : Other`, whose value may be the function. */
function outcomeOf(reference: NodePath): NodePath {
  const use = withCasts(reference);
  const isOutcome =
    use.parent.type === "LogicalExpression" ||
    (use.key === 0 && looksLikeInlineCall(use.parent)) ||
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
  const { parent } = use;
  if (parent.type === "ObjectProperty") {
    const name = propertyNameOf(parent) ?? "";
    // React Navigation calls its icons.
    if (/^(?:tabBar|drawer)Icon$/.test(name)) return true;
    return !takesComponent(name) && !isComponentMap(use.parentPath?.parentPath as NodePath);
  }
  if (parent.type === "AssignmentExpression" && isMember(parent.left)) {
    const name = propertyNameOf(parent.left) ?? "";
    return !takesComponent(name) && !/^(?:default|exports)$/.test(name);
  }
  return parent.type === "JSXExpressionContainer";
}

/** `components={{ h1: Title }}` and `slots: { toolbar: Toolbar }` */
function isComponentMap(object: NodePath): boolean {
  const holder = withCasts(object);
  const { parent } = holder;
  const attribute = attributeHolding(holder);
  const name = attribute
    ? attributeName(attribute.node)
    : parent.type === "ObjectProperty"
      ? propertyNameOf(parent)
      : variableTaking(holder)?.identifier.name;
  return /(?:components|slots|icons)$/i.test(name ?? "");
}
