import type { Binding, NodePath } from "@babel/traverse";
import type { VariableDeclarator } from "@babel/types";
import { LIBRARY } from "../../plan/options";
import { cached } from "../../syntax/cache";
import { isCall, isFunctionLiteral, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { childOf, withoutCasts } from "../../syntax/tree";
import { originOf, reactCallName } from "../modules/imports";
import type { Component } from "../react/components";
import { signatureOf } from "../values/signatures";
import { type Access, asAccess } from "./reads";

/** Declared by the component, so each render has its own. */
export function isLocalTo(binding: Binding, { path }: Component): boolean {
  return binding.kind !== "local" && contains(path, binding.scope.path);
}

/** The `value` of `const name = value`, without casts. */
export function initializerOf({ path, identifier, constant }: Binding): NodePath | undefined {
  const isPlain = path.isVariableDeclarator() && path.node.id === identifier && path.node.init;
  return isPlain && constant ? withoutCasts(childOf(path, "init")) : undefined;
}

/** A variable's initializer, or the function that declares it. */
export const definitionOf = (binding: Binding): NodePath | undefined =>
  binding.path.isFunctionDeclaration() ? binding.path : initializerOf(binding);

/** The path that a variable stands for: `user.name` for `const name = user.name` and `const { name } = user`. */
export function sourceOf({ path, identifier, constant }: Binding): Access | undefined {
  const source =
    constant && path.isVariableDeclarator() && path.node.init ? asAccess(childOf(path, "init")) : undefined;
  const { id } = path.node as VariableDeclarator;
  if (!source || id === identifier) return source;
  const entry = (id.type === "ObjectPattern" ? id.properties : []).find(
    (one) => "value" in one && one.value === identifier,
  );
  const name = entry?.type === "ObjectProperty" ? propertyNameOf(entry) : undefined;
  return name === undefined ? undefined : { ...source, properties: [...source.properties, name] };
}

const STABLE_SECOND_ELEMENT = /^use(?:State|Reducer|Transition|ActionState|Optimistic)$/;

/** React's own setters, dispatchers and refs, and the memo object, which never belong in deps. */
export const isStable = cached((binding: Binding): boolean => {
  const { path, identifier, constant } = binding;
  if (!constant || !path.isVariableDeclarator() || !path.node.init) return false;
  const init = withoutCasts(childOf(path, "init"));
  if (!init.isCallExpression()) return false;
  const callee = init.get("callee");
  if (/^useInlineMemo/.test(lastNameOf(callee.node) ?? "") || originOf(callee)?.source === LIBRARY) {
    return true;
  }
  const hook = reactCallName(init) ?? "";
  const { id } = path.node;
  if (id.type === "ArrayPattern") return id.elements[1] === identifier && STABLE_SECOND_ELEMENT.test(hook);
  return id === identifier && (hook === "useRef" || hook === "useEffectEvent");
});

/** `const gap = 8` */
function isPrimitiveConstant(binding: Binding): boolean {
  const value = initializerOf(binding);
  const isPrimitive = value?.isStringLiteral() || value?.isNumericLiteral() || value?.isNullLiteral();
  return binding.kind === "const" && isPrimitive === true;
}

/** Whether a render can see another value than the render before. */
export function isReactive(binding: Binding | undefined, component: Component): binding is Binding {
  return (
    binding !== undefined &&
    isLocalTo(binding, component) &&
    !isStable(binding) &&
    !isPrimitiveConstant(binding)
  );
}

/** `...rest` in a pattern. */
export const isRestVariable = cached(({ path, identifier }: Binding): boolean => {
  const pattern = path.isVariableDeclarator() ? path.node.id : path.node;
  const entries =
    pattern.type === "ObjectPattern"
      ? pattern.properties
      : pattern.type === "ArrayPattern"
        ? pattern.elements
        : [pattern];
  return entries.some((entry) => entry?.type === "RestElement" && entry.argument === identifier);
});

const FRESH_NODES = new Set([
  "ObjectExpression",
  "ArrayExpression",
  "NewExpression",
  "ClassExpression",
  "JSXElement",
  "JSXFragment",
  "RegExpLiteral",
]);

/** An expression that yields a new object each time it is evaluated. */
export function isFreshObject(expression: NodePath): boolean {
  const path = withoutCasts(expression);
  const { node } = path;
  if (path.isConditionalExpression()) {
    return isFreshObject(path.get("consequent")) && isFreshObject(path.get("alternate"));
  }
  if (!isCall(node)) return FRESH_NODES.has(node.type) || isFunctionLiteral(node);
  const { returns, subject, isAlsoOnText, writes } = signatureOf(path) ?? {};
  // `items.sort()` gives `items` back, and `name.slice(1)` may be text.
  return writes && returns === "alias"
    ? subject !== undefined && isFreshObject(subject)
    : returns === "new" && !isAlsoOnText;
}

export function isRebuiltEveryRender(binding: Binding, component: Component): boolean {
  if (!isLocalTo(binding, component)) return false;
  if (binding.path.isFunctionDeclaration() || binding.path.isClassDeclaration() || isRestVariable(binding)) {
    return true;
  }
  const value = initializerOf(binding);
  const alias = value?.isIdentifier() ? asAccess(value)?.binding : undefined;
  const isEarlierAlias =
    alias !== undefined && (alias.identifier.start ?? 0) < (binding.identifier.start ?? 0);
  return isEarlierAlias
    ? isRebuiltEveryRender(alias, component)
    : value !== undefined && isFreshObject(value);
}
