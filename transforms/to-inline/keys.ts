import type { NodePath } from "@babel/traverse";
import { camelCase } from "../edit/names";
import { attributeHolding, attributeName, isHookCall, lastNameOf, propertyNameOf } from "../syntax/nodes";
import { withCasts } from "../syntax/tree";
import type { HookSite } from "./read-site";

/** The `useDebounced(…)` around `useDebounced(useCallback(…))`. */
export function hookTaking(call: NodePath): NodePath | undefined {
  const { listKey, parent, parentPath } = withCasts(call);
  return listKey === "arguments" && isHookCall(parent) ? (parentPath as NodePath) : undefined;
}

/** The variable's name, or else the name of whatever receives the value. */
export function keyWishesFor({ call, component, hook }: HookSite): [string, ...string[]] {
  const holder = withCasts(hookTaking(call) ?? call);
  const { parent } = holder;
  const attribute = attributeHolding(holder);
  const fallback = hook === "useMemo" ? "value" : "callback";
  let name: string | undefined;
  if (parent.type === "VariableDeclarator") name = lastNameOf(parent.id);
  else if (parent.type === "ObjectProperty") name = camelCase(propertyNameOf(parent) ?? "");
  else if (attribute) name = camelCase(attributeName(attribute.node));
  else if (component.isHook) name = camelCase(component.name.slice("use".length));
  return name ? [name, ...(name in Object.prototype ? [camelCase(name, fallback)] : [])] : [fallback];
}
