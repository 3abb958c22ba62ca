/**
 * A `.handler` keeps one identity and calls the latest function. Its plain function does the same only for those who
 * take it anew in each render, and do nothing more when it is new.
 */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isList } from "../analysis/control-flow/repetition";
import { asDepsArray, coverageBy, elementsOf } from "../analysis/deps/missing-deps";
import { readsIn } from "../analysis/deps/reads";
import { initializerOf, isReactive } from "../analysis/deps/variables";
import { reactCallName } from "../analysis/modules/imports";
import { asComponent, componentAround } from "../analysis/react/components";
import type { InlineCall } from "../analysis/react/inline-memo";
import { firstWorkIn } from "../analysis/values/effects";
import { functionBehind } from "../analysis/values/sources";
import { type Holder, holderAt, traceForward, type Use } from "../analysis/values/uses";
import type { Project } from "../plan/project";
import {
  formSelectedBy,
  type InlineForm,
  inlineFormOf,
  isCall,
  isHandlerName,
  isHookCall,
} from "../syntax/nodes";
import { endOf } from "../syntax/range";
import { childOf, childrenOf, containsOwn, outcomesOf, upTo, withoutCasts } from "../syntax/tree";
import { fateOf } from "./prune/element-fate";

type Calls = ReadonlyMap<t.Node, InlineCall>;

/** The first place that counts on the handler being stable, or where it cannot be followed. */
export function relianceOnHandler(
  { path }: InlineCall,
  calls: Calls,
  project: Project,
): NodePath | undefined {
  let reliance: NodePath | undefined;
  traceForward([holderAt(path)], { project, entersPackages: false }, (use, next) => {
    const keeper = [...upTo(use.at)].find(
      (step) => step.listKey === "arguments" && mayGoStale(step.parentPath as NodePath, calls, project),
    );
    const onward = reliance || keeper ? undefined : follow(use, next, calls, project);
    if (!onward) reliance ??= keeper?.parentPath ?? use.at;
    return onward ?? [];
  });
  return reliance;
}

function follow(use: Use, next: () => Holder[], calls: Calls, project: Project): Holder[] | undefined {
  switch (use.kind) {
    case "call":
      return use.within.length > 0 ? next() : callerOf(use.call);
    case "field":
    case "result":
      return next();
    case "operand":
      return [];
    case "argument": {
      const form = formOf(use.call, calls);
      // An element is followed from the prop that takes the handler.
      if (form) return form === "handler" || contentOf(use.call, form).isJSX() ? [] : [holderAt(use.call)];
      return functionBehind(childOf(use.call, "callee"), project) ? next() : undefined;
    }
    case "prop": {
      const { child, element, within } = use;
      const { isOpened, keepers } = fateOf(element, project);
      const isKept = keepers.some((keeper) => !formOf(keeper, calls) || mayGoStale(keeper, calls, project));
      if (isOpened || isKept || child.hasComparator || within[0] === "ref") return undefined;
      if (child.code && child.kind !== "unknown") return next();
      return isHandlerName(within[0] ?? "") ? next() : undefined;
    }
    default:
      return undefined;
  }
}

/** A function that calls the handler is as old as it from now on, and older after an `await`. */
function callerOf(call: NodePath): Holder[] | undefined {
  const caller = call.findParent((step) => step.isFunction() && (step.node.async || !isList(step)));
  if (!caller?.isFunction() || asComponent(caller)) return undefined;
  const waits = (node: t.Node): boolean =>
    node.type === "AwaitExpression" && endOf(node) <= endOf(call) && node.argument !== call.node;
  return containsOwn(caller.node.body, waits) ? undefined : [holderAt(caller)];
}

/** React's two hooks count as the inline calls that do the same. */
function formOf(call: NodePath, calls: Calls): InlineForm | undefined {
  if (!isCall(call.node)) return undefined;
  const hook = reactCallName(call);
  if (hook === "useMemo" || hook === "useCallback") return hook === "useMemo" ? "lazy" : "value";
  return calls.get(call.node)?.form ?? inlineFormOf(call.node);
}

function contentOf(call: NodePath, form: InlineForm): NodePath {
  const first = withoutCasts(childOf(call, "arguments.0"));
  return form === "lazy" && first.isFunction() ? childOf(first, "body") : first;
}

/** Whether a call would keep an old function, or do its work again for each new one. */
function mayGoStale(call: NodePath, calls: Calls, project: Project): boolean {
  const form = formOf(call, calls);
  if (!form) return isHookCall(call.node) && !functionBehind(childOf(call, "callee"), project);
  if (form === "handler") return false;
  const content = contentOf(call, form);
  const deps = asDepsArray(childrenOf(call, "arguments")[1]);
  const component = componentAround(call);
  if (!deps || !component || (!content.isJSX() && firstWorkIn(content))) return true;
  const isCovered = coverageBy(elementsOf(deps), component);
  return readsIn(content).some(
    (read) => (holdsHandler(read.binding) || isReactive(read.binding, component)) && !isCovered(read),
  );
}

/** Deps need not list such a variable. */
function holdsHandler(variable: Binding | undefined): boolean {
  const value = variable && initializerOf(variable);
  return (
    !!value && outcomesOf(value).some(({ node }) => isCall(node) && formSelectedBy(node.callee) === "handler")
  );
}
