import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { isHookCall, isStyleName, lastNameOf } from "../../syntax/nodes";
import { childOf, containsOwn, findPaths } from "../../syntax/tree";
import { asAccess, readsIn } from "../deps/reads";
import { sourceOf } from "../deps/variables";
import { pathOf } from "../modules/definitions";
import { originOf, reactCallName, reactExportAt } from "../modules/imports";
import { asComponent } from "../react/components";
import { isRenderFunction, isList } from "../control-flow/repetition";
import { effectOfEveryRender } from "./every-update";
import { isEffectHook } from "./signatures";
import { type Holder, holderAt, traceForward, type Use } from "./uses";

export interface ReachedEffect {
  at: NodePath;
  /** False where the value goes somewhere that cannot be followed. */
  isEffect: boolean;
}

/** The first place where a change of a value, or of anything made from it, may set off an effect. */
export function effectReachedBy(holders: Holder[], project: Project): ReachedEffect | undefined {
  let reached: ReachedEffect | undefined;
  traceForward(holders, { project, entersPackages: false }, (use, next) => {
    const outcome = reached ? [] : follow(use, next, project);
    if (Array.isArray(outcome)) return outcome;
    reached = outcome;
    return [];
  });
  return reached;
}

type Outcome = ReachedEffect | Holder[];

const lostAt = (at: NodePath): ReachedEffect => ({ at, isEffect: false });

function follow(use: Use, next: () => Holder[], project: Project): Outcome {
  switch (use.kind) {
    case "call":
      return use.within.length > 0 ? next() : [holderAt(use.call)];
    case "method":
      return [holderAt(use.call)];
    case "argument":
      return throughCall(use, next);
    case "prop":
      return intoChild(use, next, project);
    case "result":
      return asComponent(use.fn)?.isHook === false ? [] : next();
    case "field":
      return next();
    case "write":
      return throughOperand(use.target);
    case "operand":
      return throughOperand(use.at);
    default:
      return lostAt(use.at);
  }
}

function throughCall({ call, receivers }: Use & { kind: "argument" }, next: () => Holder[]): Outcome {
  const callee = childOf(call, "callee");
  const name = reactCallName(call);
  if (isEffectHook(name) || /^use(?:ImperativeHandle|SyncExternalStore)$/.test(name ?? "")) {
    return { at: callee, isEffect: true };
  }
  if (name !== undefined) return /Element$/.test(name) ? lostAt(callee) : [holderAt(call)];
  if (receivers.length === 0) {
    return isHookCall(call.node) || isRenderProp(callee) ? lostAt(callee) : [holderAt(call)];
  }
  // A hook that is called for nothing but its effects is followed to its end.
  return isHookCall(call.node) && t.isExpressionStatement(call.parent) ? next() : [...next(), holderAt(call)];
}

/** In a nested function, any use changes what that function does. In a render, it may set state. */
function throughOperand(at: NodePath): Outcome {
  const holder = at.parentPath as NodePath;
  if (holder.isJSX()) return [];
  if (holder.isExpression()) return [holderAt(holder)];
  const around = holder.isStatement() || holder.isSwitchCase() ? holder.getFunctionParent() : null;
  if (!around) return lostAt(at);
  const component = asComponent(around);
  const isLogging = holder.isExpressionStatement() && readsIn(holder)[0]?.name === "console";
  const acts = t.isLoop(holder.node) || containsOwn(holder.node, t.isExpressionStatement);
  if (component && acts && !isLogging) return lostAt(holder);
  return component?.isHook === false ? [] : [holderAt(around)];
}

/** Only a person sets these off, so even a component that cannot be read is taken not to call them in an effect. */
export const USER_EVENTS =
  /^on(?:(?:Double)?Click|ContextMenu|(?:Long)?Press(?:In|Out)?|(?:Mouse|Pointer|Touch|Key|Drag)\w*|Drop|Focus|Blur|Paste)(?:Capture)?$/;

/** The search ends with the element, which is new on every render anyway. */
function intoChild(
  { element, child, within: [prop = "..."] }: Use & { kind: "prop" },
  next: () => Holder[],
  project: Project,
): Outcome {
  const tag = childOf(element, "name");
  // React calls a new ref function, and mounts again for a new key.
  if (prop === "ref" || prop === "key") return lostAt(tag);
  if (child.kind === "host" || child.callsHandlers || reactExportAt(originOf(tag)) === "Fragment") {
    return prop.startsWith("...") ? lostAt(tag) : [];
  }
  const code = child.code && pathOf(child.code);
  const [update] = code?.isClass()
    ? findPaths(code, (node) => lastNameOf(node) === "componentDidUpdate")
    : [];
  // Until now the stable value may have kept the child from rendering at all.
  const woken = code?.isFunction() && child.kind === "memoized" ? effectOfEveryRender(code, project) : update;
  if (woken) return { at: woken, isEffect: true };
  const isFollowed = code?.isFunction() === true;
  const isHarmless = USER_EVENTS.test(prop) || isStyleName(prop) || prop === "children";
  return (isFollowed && child.kind !== "unknown") || isHarmless ? (isFollowed ? next() : []) : lostAt(tag);
}

/** `children(value)` or `props.render(value)` during render, which may hand the value to any component. */
function isRenderProp(callee: NodePath): boolean {
  const access = asAccess(callee);
  const binding = access?.binding && (sourceOf(access.binding)?.binding ?? access.binding);
  const isArrayMethod = access !== undefined && (access.properties.at(-1) ?? "") in Array.prototype;
  const around = callee.findParent((step) => step.isFunction() && !isList(step) && !isRenderFunction(step));
  return (
    binding?.kind === "param" &&
    !isArrayMethod &&
    (!around?.isFunction() || asComponent(around) !== undefined)
  );
}
