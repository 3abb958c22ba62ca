// `useSyncExternalStore` takes a snapshot on every render, and so catches up with a change that nobody announced.
import type { Binding, NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { contains, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, containsOwn } from "../../syntax/tree";
import { asAccess } from "../deps/reads";
import { functionBehind } from "../values/sources";
import { holderAt, traceForward } from "../values/uses";

/** Whether each assignment to a variable is followed by a call of the listeners that `subscribe` collects. */
export function isAnnounced(variable: Binding, subscribe: NodePath, project: Project): boolean {
  const listeners = listenersOf(subscribe, project);
  return (
    listeners !== undefined &&
    !variable.constant &&
    variable.constantViolations.every(
      (write) => !write.getFunctionParent() || isFollowedByNotice(write, listeners, project),
    )
  );
}

/** The `listeners` of `listeners.add(listener)`. */
function listenersOf(subscribe: NodePath, project: Project): Binding | undefined {
  const fn = functionBehind(subscribe, project);
  const parameters = fn ? childrenOf(fn, "params").slice(0, 1) : [];
  let listeners: Binding | undefined;
  traceForward(
    parameters.map((one) => holderAt(one)),
    { project, entersPackages: false },
    (use) => {
      if (use.kind !== "argument" || use.within.length > 0) return;
      const callee = asAccess(childOf(use.call, "callee"));
      if (/^(?:add|push)$/.test(callee?.properties.join() ?? "")) listeners ??= callee?.binding;
    },
  );
  return listeners;
}

function isFollowedByNotice(write: NodePath, listeners: Binding, project: Project): boolean {
  const statement = write.getStatementParent() as NodePath;
  const later = statement.inList
    ? childrenOf(statement.parentPath as NodePath, statement.listKey as string)
    : [];
  for (const next of later.filter((one) => startOf(one) > startOf(statement))) {
    if (notifies(next, listeners) || callsNotifier(next, listeners, project)) return true;
    if (containsOwn(next.node, ({ type }) => type === "ReturnStatement")) return false;
  }
  return false;
}

/** `listeners.forEach(…);` or `for (const listener of listeners) …` */
function notifies(code: NodePath, listeners: Binding): boolean {
  const loop = code.isExpressionStatement() ? childOf(code, "expression") : code;
  const isEach =
    loop.isCallExpression() && asAccess(childOf(loop, "callee"))?.properties.join() === "forEach";
  if (!isEach && !loop.isForOfStatement()) return false;
  const list = childOf(loop, isEach ? "callee" : "right");
  return referencesTo(listeners).some((use) => contains(list, use));
}

/** `emit();` */
function callsNotifier(statement: NodePath, listeners: Binding, project: Project): boolean {
  const call = statement.isExpressionStatement() ? childOf(statement, "expression") : undefined;
  const notifier = call?.isCallExpression() && functionBehind(childOf(call, "callee"), project);
  if (!notifier) return false;
  const body = childOf(notifier, "body");
  const [first] = body.isBlockStatement() ? childrenOf(body, "body") : [body];
  return first !== undefined && notifies(first, listeners);
}
