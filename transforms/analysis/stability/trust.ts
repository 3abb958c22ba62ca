// The rules for deps. A read is trusted only for a reason; docs/wrap-props.md has them with examples.
import type { NodePath } from "@babel/traverse";
import type { Surroundings } from "../../plan/plan";
import { type Call, isCall, isCallee, isMember, lastNameOf } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { childOf, withCasts, withChoices, withoutCasts } from "../../syntax/tree";
import { type Access, pathName, type Read } from "../deps/reads";
import { isLocalTo, isReactive } from "../deps/variables";
import { exportPathOf, librariesAround, liveLibraryAround } from "../libraries/lookup";
import { followBinding, variableOf } from "../modules/definitions";
import { isDefinition } from "../modules/resolver";
import type { Component } from "../react/components";
import { isPureCall } from "../values/effects";
import { isAtMost, mutabilityOf } from "../values/mutability";
import { cheapCallAt } from "../values/signatures";
import { isChangingGlobal } from "./volatility";

/** Whether the object is shown to have no getters and not to change in place. */
export const isPlainData = (object: NodePath, { project }: Surroundings): boolean =>
  isAtMost(mutabilityOf(object, project), "plain");

/** Whether the same object is sure to have the same content, so that a spread or a method may look inside. */
export function keepsItsContent(object: NodePath, context: Surroundings): boolean {
  return isAtMost(mutabilityOf(object, context.project), liveLibraryAround(context) ? "plain" : "react-data");
}

/** Whether every step of `a.b.c` reads a plain field, so that it runs no getter and may be read at another moment. */
export function isPlainPath({ steps }: Access, context: Surroundings): boolean {
  return steps.slice(0, -1).every((owner) => isPlainData(owner, context));
}

/** How deps can follow a read that a value makes during render. */
export type Tracking =
  | { kind: "constant" }
  | { kind: "listed"; listed: NodePath }
  /** The value looks inside `opened`, which no dependency can name. */
  | { kind: "untracked"; opened: NodePath };

export function trackingOf(
  read: Read,
  value: NodePath,
  component: Component,
  context: Surroundings,
): Tracking {
  if (!read.binding && !isChangingGlobal(read)) return { kind: "constant" };
  let listed = wholePathAround(read.end, value);
  if (mayBeCoercedObject(listed, context)) {
    return { kind: "listed", listed: withChoices(listed).parentPath as NodePath };
  }
  for (let opener; (opener = openerOf(listed, value)) && !mayLookInside(opener, listed, context);) {
    // A call that sums the object up can stand in the deps itself.
    if (/Spread/.test(opener.type) || (isCall(opener.node) && cheapCallAt(opener)?.returns === "new")) {
      return { kind: "untracked", opened: listed };
    }
    listed = wholePathAround(opener, value);
  }
  return isConstant(read, listed, component, context) ? { kind: "constant" } : { kind: "listed", listed };
}

/** A method that sums an object up is cheap to repeat in the deps, so it gets no benefit of the doubt. */
function mayLookInside(opener: NodePath, object: NodePath, context: Surroundings): boolean {
  const sumsUp =
    isCall(opener.node) &&
    cheapCallAt(opener)?.returns === "primitive" &&
    withChoices(object).key === "object";
  return sumsUp ? isPlainData(object, context) : keepsItsContent(object, context);
}

/** In `${width}px` and `width + 1`, a signal, a date or an observable list stands for its current content. */
function mayBeCoercedObject(object: NodePath, context: Surroundings): boolean {
  const { parent, key } = withChoices(object);
  const isCoerced =
    parent.type === "TemplateLiteral" ||
    (parent.type === "BinaryExpression" && !/^(?:[=!]==|in|instanceof)$/.test(parent.operator)) ||
    (key === 0 && isCall(parent) && /^(?:String|Number)$/.test(lastNameOf(parent.callee) ?? ""));
  if (!isCoerced || lastNameOf(object.node) === "value") return false;
  const mutability = mutabilityOf(object, context.project);
  return hasSignals(context)
    ? !isAtMost(mutability, "plain")
    : object.isIdentifier() && !isAtMost(mutability, "unknown");
}

export const hasSignals = (context: Surroundings): boolean =>
  [...librariesAround(context).keys()].some(({ coercesToValue }) => coercesToValue);

/** `rows[index].id` for `rows`, and `(a ?? b).id` for `a`. Of a method call, the receiver. */
export function wholePathAround(path: NodePath, value: NodePath): NodePath {
  const isMethod = (member: NodePath): boolean => isMember(member.node) && isCallee(withCasts(member));
  if (isMethod(path)) return childOf(path, "object");
  const { key, parent, parentPath } = withChoices(path);
  if (key !== "object" || !isMember(parent) || !contains(value, parent)) return path;
  return isMethod(parentPath as NodePath) ? path : wholePathAround(parentPath as NodePath, value);
}

/** The spread, call or `in` that takes more from an object than its identity. */
function openerOf(object: NodePath, value: NodePath): NodePath | undefined {
  const use = withChoices(object);
  const holder = use.parentPath as NodePath;
  if (!contains(value, holder)) return undefined;
  if (/Spread/.test(holder.type)) return isCall(holder.parent) ? (holder.parentPath as NodePath) : holder;
  if (holder.isBinaryExpression({ operator: "in" })) return use.key === "right" ? holder : undefined;
  const isReceiver = use.key === "object";
  const call = (isReceiver ? withCasts(holder).parentPath : holder) as NodePath<Call>;
  if (
    !isCall(call.node) ||
    use.key === "callee" ||
    !isPureCall(call) ||
    cheapCallAt(call)?.reads === "nothing"
  ) {
    return undefined;
  }
  const onlyCompares =
    !isReceiver && /^(?:includes|indexOf|join|slice)$/.test(lastNameOf(call.node.callee) ?? "");
  return onlyCompares ? undefined : call;
}

export function isConstant(
  read: Read,
  listed: NodePath,
  component: Component,
  context: Surroundings,
): boolean {
  const { binding } = read;
  if (!binding) return false;
  const isImported = binding.kind === "module";
  if (!binding.constant || isReactive(binding, component)) return false;
  const path = withoutCasts(listed);
  if (isCall(path.node)) return false;
  if (path.isJSXMemberExpression()) return true;
  if (isLocalTo(binding, component)) return !read.properties.includes("current");
  if (isMember(path.node)) return mutabilityOf(childOf(path, "object"), context.project).kind === "constant";
  const target = isImported ? followBinding(binding, context.project) : undefined;
  return (
    !isDefinition(target) ||
    !/^(?:let|var)$/.test(target.variable?.kind ?? "") ||
    variableOf(target)?.constant === true
  );
}

/** Whether a library keeps the path up to date only while a render reads it. */
export function subscribesByReading(access: Access, context: Surroundings): boolean {
  return [...librariesAround(context).keys()].some(({ subscribesOnRead }) => {
    const origin = subscribesOnRead && mutabilityOf(access.end, context.project).origin;
    return subscribesOnRead?.test(origin ? exportPathOf(origin) : pathName(access.name, access.properties));
  });
}
