import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { cached } from "../../syntax/cache";
import { groupBy } from "../../syntax/collections";
import {
  attributeHolding,
  attributeName,
  isCallee,
  isHandlerName,
  isIteratorCall,
  isMember,
  lastNameOf,
  looksLikeInlineCall,
  propertyNameOf,
} from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { findPaths, withChoices } from "../../syntax/tree";
import { usesOfHelper } from "../control-flow/repetition";
import { reactCallName } from "../modules/imports";
import { asComponent } from "../react/components";

/**
 * Whether code may run while something renders, as opposed to in a handler or an effect. It is taken to
 * when it runs with `root`, or with a component if no root is given.
 */
export function mayRunInRender(code: NodePath, root?: NodePath, seen = new Set<t.Node>()): boolean {
  const around = code.getFunctionParent();
  if (code.find((step) => step.isFunction() || step.isClassProperty())?.isClassProperty()) return false;
  if (!around || around.node === root?.node || asComponent(around)) return true;
  if (seen.has(around.node) || around.node.async) return false;
  seen.add(around.node);
  const member = around.isClassMethod() ? around.node : around.parent;
  if (member.type === "ClassMethod" || member.type === "ClassProperty") {
    const name = lastNameOf(member.key) ?? "";
    const owner = around.findParent((outer) => outer.isClass()) as NodePath;
    const isRunBy = (use: NodePath): boolean =>
      "kind" in member && member.kind === "get"
        ? mayRunInRender(use, root, seen)
        : mayBeCalledInRender(use, root, seen);
    return name === "render" || (memberUsesIn(owner).get(name) ?? []).some(isRunBy);
  }
  if (around.isObjectMethod()) {
    return !isHandlerName(propertyNameOf(around.node) ?? "") && mayRunInRender(around, root, seen);
  }
  // A helper at the top of a module may have callers anywhere.
  return !around.getFunctionParent() || mayBeCalledInRender(around, root, seen);
}

/** Each `this.name` in a class, by name. */
const memberUsesIn = cached((owner: NodePath): Map<string | undefined, NodePath[]> => {
  const uses = findPaths<t.MemberExpression>(
    owner,
    (node) => isMember(node) && node.object.type === "ThisExpression",
  );
  return groupBy(uses, ({ node }) => propertyNameOf(node));
});

function mayBeCalledInRender(callback: NodePath, root: NodePath | undefined, seen: Set<t.Node>): boolean {
  const use = withChoices(callback);
  const { parent } = use;
  const holder = use.parentPath as NodePath;
  if (use.isFunctionDeclaration() || use.key === "init") {
    const uses = usesOfHelper(use).filter((one) => !contains(use, one));
    return uses.some((one) => mayBeCalledInRender(one, root, seen));
  }
  if (use.key === 0 && (reactCallName(holder) === "useCallback" || looksLikeInlineCall(parent))) {
    return mayBeCalledInRender(holder, root, seen);
  }
  const attribute = attributeHolding(use);
  const name = attribute
    ? attributeName(attribute.node)
    : parent.type === "ObjectProperty"
      ? propertyNameOf(parent)
      : undefined;
  const isCalled =
    name === undefined
      ? isCallee(use) ||
        isIteratorCall(parent) ||
        holder.isJSXExpressionContainer() ||
        reactCallName(holder) === "useMemo"
      : name !== "ref" && !isHandlerName(name);
  return isCalled && mayRunInRender(use, root, seen);
}
