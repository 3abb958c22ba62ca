// `memo.key.handler(fn)` calls the latest `fn`. That is what a new function would have done, provided that whoever
// gets it only calls it, from an event, as the prop of that moment.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { isListed, type Receiver } from "../analysis/children/prop-flow";
import { isList } from "../analysis/control-flow/repetition";
import { asComponent } from "../analysis/react/components";
import { USER_EVENTS } from "../analysis/values/effect-reach";
import { signatureOf } from "../analysis/values/signatures";
import { COPY, type Holder, holderAt, traceForward, type Use } from "../analysis/values/uses";
import type { Project } from "../plan/project";
import { inlineFormOf, isHandlerName, lastNameOf } from "../syntax/nodes";
import { endOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { childOf, childrenOf, containsOwn, upTo, withChoices } from "../syntax/tree";
import { callsReachedFrom } from "./hooks-reached";
import { elementHolding, hasCompleteDeps, intoComponents, keeperOf } from "./kept-elements";

/** What an installed control reports when a person has used it. */
const CONTROL_EVENTS =
  /^on(?:(?:Open|Value|Checked|Pressed)?Change(?:Text)?|Input|Select|Submit|Ok|Confirm|Cancel|Close|Dismiss|Wheel)$/;

/** The first place where a function is anything but the handler of an event. */
export function useBesidesEvents(handler: NodePath, project: Project): NodePath | undefined {
  let other: NodePath | undefined;
  // A variable that is only tested may hold anything.
  let isFunction = handler.isFunction();
  const elements: Holder[] = [];
  traceForward([holderAt(handler)], { project, entersPackages: false }, (use, next) => {
    const holders = other || use.part.length > 0 ? undefined : follow(use, next, project);
    if (!holders) other ??= use.at;
    if (use.kind === "prop") elements.push(elementHolding(use));
    isFunction ||= use.kind === "call" || (use.kind === "prop" && !use.child.code);
    return holders ?? [];
  });
  return other ?? (isFunction ? keeperOf(elements, project) : handler);
}

/** Where to go on, or undefined if the use is of another kind. */
function follow(use: Use, next: () => Holder[], project: Project): Holder[] | undefined {
  const isInside = use.within.length > 0;
  switch (use.kind) {
    case "prop":
      return mayTakeHandler(use) ? [...next(), ...intoComponents(use, project)] : undefined;
    case "call":
      return isInside ? next() : handlerMaking(use.call, project);
    case "argument":
      return throughCall(use, next);
    case "field":
    case "method":
      return isInside ? next() : undefined;
    case "operand":
      return isTested(use.at) ? [] : undefined;
    case "result":
      return asComponent(use.fn)?.isHook === false ? undefined : next();
    default:
      return undefined;
  }
}

function mayTakeHandler({ child, within }: Receiver): boolean {
  if (child.hasComparator || child.kind === "provider") return false;
  if (child.code && child.kind !== "unknown" && !child.hasOtherWrapper) return true;
  const [prop = "", inside] = within.filter((step) => !step.startsWith(COPY));
  const isEvent =
    child.kind === "host" ? isHandlerName(prop) : USER_EVENTS.test(prop) || CONTROL_EVENTS.test(prop);
  return isEvent && inside === undefined;
}

/** A call is fine in a function that is a handler in turn, until that has let React render. */
function handlerMaking(call: NodePath, project: Project): Holder[] | undefined {
  const caller = call.findParent((step) => step.isFunction() && (step.node.async || !isList(step)));
  if (!caller?.isFunction() || asComponent(caller) || caller.node.generator) return undefined;
  const loop = [...upTo(call, caller)].findLast(({ node }) => t.isLoop(node));
  const waitsBefore = (node: t.Node): boolean =>
    (node.type === "AwaitExpression" || t.isForOfStatement(node, { await: true })) &&
    endOf(node) <= endOf(loop ?? call);
  return containsOwn(caller.node.body, waitsBefore) || mayFlush(caller, project)
    ? undefined
    : [holderAt(caller)];
}

const FLUSH = /\bflushSync\b/;

const mayFlush = (fn: NodePath, project: Project): boolean =>
  project.modulesMatching(fileOf(fn).path, FLUSH).length > 0 &&
  callsReachedFrom(fn, project).some((call) => lastNameOf(childOf(call, "callee").node) === "flushSync");

function throughCall(use: Use & { kind: "argument" }, next: () => Holder[]): Holder[] | undefined {
  const { call, receivers, hasOtherCallee } = use;
  if (receivers.length > 0) return hasOtherCallee ? undefined : next();
  const [fn] = childrenOf(call, "arguments");
  const isOnlyTheFunction = use.at.node === fn?.node && use.within.length === 0;
  if (inlineFormOf(call.node) === "handler") return isOnlyTheFunction ? [holderAt(call)] : undefined;
  if (signatureOf(call)?.name !== "react:useCallback" || !fn?.isFunction()) return undefined;
  return hasCompleteDeps(call) && (isOnlyTheFunction || isListed(use)) ? [holderAt(call)] : undefined;
}

/** `onPick && …`, `!onPick`, `onPick !== undefined` */
function isTested(at: NodePath): boolean {
  const { key, parent } = withChoices(at);
  if (parent.type !== "BinaryExpression") {
    return key === "test" || parent.type === "UnaryExpression" || parent.type === "LogicalExpression";
  }
  const other = key === "left" ? parent.right : parent.left;
  return t.isNullLiteral(other) || t.isIdentifier(other, { name: "undefined" });
}
