import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { cached } from "../../syntax/cache";
import {
  type Call,
  isCall,
  isCallee,
  isHookCall,
  isHookName,
  isIteratorCall,
  lastNameOf,
  looksLikeInlineCall,
  propertyNameOf,
} from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { containsOwn, upTo, withCasts } from "../../syntax/tree";
import { reactCallName } from "../modules/imports";
import { callsItsArgument } from "../modules/local-functions";

/** A function component or custom hook. */
export interface Component {
  path: NodePath<t.Function>;
  name: string;
  isHook: boolean;
  callsHooks: boolean;
  /** The variable that holds the function itself, if no wrapper is in between. */
  binding: Binding | undefined;
  /** Names of the calls around it, innermost first: `["forwardRef", "observer"]`. */
  wrappers: string[];
}

/** A router calls the exports of these names. */
const HTTP_METHOD = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|ALL)$/;

const isCapitalized = (name: string | undefined): boolean => /^\p{Lu}/u.test(name ?? "");

/** The nearest component around `path`, through any helper functions in between. */
export function componentAround(path: NodePath): Component | undefined {
  for (const step of upTo(path)) {
    const component = step !== path && step.isFunction() ? asComponent(step) : undefined;
    if (component && contains(component.path.node.body, path)) return component;
  }
  return undefined;
}

export const asComponent = cached((path: NodePath<t.Function>): Component | undefined => {
  const { node } = path;
  if (node.async || node.generator || path.isClassMethod() || path.isClassPrivateMethod()) return undefined;

  const { holder, wrappers } = holderOf(path);
  const ownName = "id" in node ? node.id?.name : undefined;
  const heldName = nameGivenBy(holder);
  const callsHooks = containsOwn(node.body, isHookCall);
  const name = (wrappers.length > 0 ? (heldName ?? ownName) : (ownName ?? heldName)) ?? "(anonymous)";
  const isComponent = wrappers[0]
    ? isWrappedComponent(path, wrappers[0], holder, callsHooks)
    : isPlainComponent(path, holder, callsHooks);
  if (!isComponent) return undefined;

  const variable = holder.parent.type === "VariableDeclarator" || path.isFunctionDeclaration();
  const boundName = path.isFunctionDeclaration() ? ownName : heldName;
  return {
    path,
    name,
    isHook: isHookName(name),
    callsHooks,
    binding: variable && boundName && !wrappers[0] ? path.parentPath.scope.getBinding(boundName) : undefined,
    wrappers: wrappers.map((call) => reactCallName(call) ?? lastNameOf(call.node.callee) ?? ""),
  };
});

/** Climbs from the function through `memo(forwardRef(…))` to the expression that gets a name. */
function holderOf(path: NodePath): { holder: NodePath; wrappers: NodePath<Call>[] } {
  const wrappers: NodePath<Call>[] = [];
  let holder = withCasts(path);
  while (holder.listKey === "arguments" && isCall(holder.parent)) {
    wrappers.push(holder.parentPath as NodePath<Call>);
    holder = withCasts(holder.parentPath as NodePath);
  }
  return { holder, wrappers };
}

function nameGivenBy({ node, parent, key }: NodePath): string | undefined {
  if (node.type === "ObjectMethod") return propertyNameOf(node);
  if (parent.type === "VariableDeclarator") return lastNameOf(parent.id);
  if (parent.type === "AssignmentExpression") return lastNameOf(parent.left);
  if (parent.type === "ObjectProperty" && key === "value") return propertyNameOf(parent);
  return parent.type === "ExportDefaultDeclaration" ? "default" : undefined;
}

function isPlainComponent(path: NodePath<t.Function>, holder: NodePath, callsHooks: boolean): boolean {
  const { node } = path;
  const { parent } = holder;
  const ownName = "id" in node ? node.id?.name : undefined;
  const heldName = nameGivenBy(holder);
  const isProperName = (name: string | undefined): boolean => isCapitalized(name) || isHookName(name);
  if (isCallee(holder) || /^Class/.test(parent.type)) return false;
  if (callsHooks) {
    if (isWrappedByName(path, ownName ?? heldName)) return true;
    const isNameless =
      ownName === undefined && heldName === undefined && parent.type !== "JSXExpressionContainer";
    return (
      isNameless ||
      isProperName(ownName) ||
      isProperName(heldName) ||
      /^(?:default|exports)$/.test(heldName ?? "")
    );
  }
  // Without a hook as proof, only the places where rules-of-hooks allows one.
  const name = ownName ?? (parent.type === "VariableDeclarator" ? heldName : undefined);
  if (isHookName(name) || (isCapitalized(heldName) && containsOwn(node.body, looksLikeInlineCall))) {
    return true;
  }
  if (!returnsContent(path) || HTTP_METHOD.test(name ?? "")) return false;
  if (name !== undefined) return isCapitalized(name) && node.params.length <= 2;
  return node.params.length <= 1 && (heldName === "default" || isReturnedByHoc(holder));
}

/** `function inner(props, ref) {…}` with `forwardRef(inner)` further down. */
function isWrappedByName(path: NodePath, name: string | undefined): boolean {
  const uses = referencesTo(path.parentPath?.scope.getBinding(name ?? ""));
  return uses.some((use) => use.listKey === "arguments" && isReactWrapper(use.parentPath as NodePath));
}

const isReactWrapper = (call: NodePath): boolean => /^(?:memo|forwardRef)$/.test(reactCallName(call) ?? "");

/** False for `(message) => toast(<Note />)` and for a function that returns nothing. */
function returnsContent(path: NodePath<t.Function>): boolean {
  const isContent = (node: t.Node | null | undefined): boolean =>
    !!node &&
    node.type !== "NewExpression" &&
    (!isCall(node) ||
      isIteratorCall(node) ||
      looksLikeInlineCall(node) ||
      /^(?:createPortal|(?:create|clone)Element)$/.test(lastNameOf(node.callee) ?? ""));
  const { body } = path.node;
  if (body.type !== "BlockStatement") return isContent(body);
  return containsOwn(body, (node) => node.type === "ReturnStatement" && isContent(node.argument));
}

const CALLS_ITS_FUNCTION =
  /^(?:then|catch|call|apply|debounce|throttle|memoize\w*|once|cache|curry|lazy|dynamic|fn|\w*Selector)$/;

/** `const withTheme = (Inner) => (props) => …` */
function isReturnedByHoc(holder: NodePath): boolean {
  const isReturned = holder.key === "body" || holder.parent.type === "ReturnStatement";
  const outer = isReturned ? holder.getFunctionParent() : null;
  if (!outer) return false;
  const name = outer.isFunctionDeclaration() ? outer.node.id?.name : nameGivenBy(outer);
  return name === undefined ? isReturnedByHoc(outer) : /^with[A-Z]/.test(name);
}

function isWrappedComponent(
  path: NodePath<t.Function>,
  wrapper: NodePath<Call>,
  holder: NodePath,
  callsHooks: boolean,
): boolean {
  const ownName = "id" in path.node ? path.node.id?.name : undefined;
  const position = Number(withCasts(path).key);
  if (isReactWrapper(wrapper)) {
    return position === 0 && (callsHooks || ownName === undefined || isCapitalized(ownName));
  }
  if (isHookCall(wrapper.node) || isIteratorCall(wrapper.node)) return false;
  if (callsHooks) return true;
  const isCalledByWrapper =
    CALLS_ITS_FUNCTION.test(lastNameOf(wrapper.node.callee) ?? "") || callsItsArgument(wrapper, position);
  if (isCalledByWrapper || !returnsContent(path)) return false;
  if (ownName !== undefined) return isCapitalized(ownName);
  const heldName = nameGivenBy(holder);
  const isHeldAsComponent =
    heldName === "default" ||
    (isCapitalized(heldName) && !heldName?.includes("_") && !HTTP_METHOD.test(heldName ?? ""));
  return position === 0 && isHeldAsComponent && !wrapper.getFunctionParent();
}

/** The component's own `props` parameter, which React always fills with an object. */
export function isPropsParameter(binding: Binding | undefined, component: Component): boolean {
  const [first] = component.path.node.params;
  return !component.isHook && binding !== undefined && binding.identifier === first && binding.constant;
}
