import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isIgnored } from "../analysis/comments";
import {
  alsoAfter,
  definedAt,
  hasOtherThrowingOperation,
  riskyDereferences,
} from "../analysis/control-flow/null-safety";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { refuseIfReadsLive } from "../analysis/stability/live-reads";
import { asDepsArray, elementsOf, firstUntrackedRead } from "../analysis/deps/missing-deps";
import { eagerReadsIn, type Read, usesCallContext } from "../analysis/deps/reads";
import { refuseIfCompiled } from "../analysis/libraries/build-time";
import { type Component, componentAround } from "../analysis/react/components";
import { refuseHookIn } from "../analysis/react/hook-obstacles";
import type { MemoHookCall } from "../analysis/react/memo-hooks";
import { isRuntimeStale } from "../analysis/react/stale-runtime";
import { callsHook, firstWorkIn } from "../analysis/values/effects";
import type { Context } from "../plan/plan";
import { quote, Refusal, refuse } from "../plan/refusal";
import { argumentsOf, type FunctionLiteral, isFunctionLiteral } from "../syntax/nodes";
import { referencesTo, usesGlobal } from "../syntax/references";
import { childOf } from "../syntax/tree";

/** A memo hook that can become an inline call, at least where it stands. */
export interface HookSite extends MemoHookCall {
  component: Component;
  value: NodePath;
  /** The function around `value`, for a `useMemo`. */
  factory: NodePath<FunctionLiteral> | undefined;
  /** `value` is the factory itself, and has to be called. */
  callsFactory: boolean;
  /** `value` is the factory itself, and goes to `memo.key.lazy`. */
  isLazy: boolean;
  deps: NodePath;
  /** A read that the deps do not account for. */
  untracked: Read | undefined;
}

/** A hook of the usual form, in a place that can have the memo object. */
export interface UsualHook extends MemoHookCall {
  component: Component;
  /** The callback or the factory. */
  first: NodePath;
  deps: NodePath;
  elements: NodePath[];
}

export function readHook({ call, hook }: MemoHookCall, { file, project }: Context): UsualHook | Refusal {
  const component = componentAround(call);
  const [first, deps, extra] = argumentsOf(call);
  const array = asDepsArray(deps);

  if (isIgnored(file, call)) return refuse("ignored");
  if (!component || !runsOncePerRender(call, component)) return refuse("not-a-component");
  const hookObstacle =
    refuseHookIn(component, { file, project }) ?? refuseIfCompiled(call, { file, project });
  if (hookObstacle) return hookObstacle;
  if (file.isScript && usesGlobal(file.program, "React") && !usesGlobal(file.program, "require")) {
    return refuse(
      "unsupported-call",
      "The file is a script on the global React, and cannot import the hook.",
    );
  }
  if (!first || first.isSpreadElement() || extra) return refuse("unsupported-call");
  if (!deps || !array) {
    return refuse("unsupported-deps", deps ? "The deps are not an array literal." : "The hook has no deps.");
  }
  const elements = elementsOf(array);
  if (elements.some((element) => element.isSpreadElement())) {
    return refuse("unsupported-deps", "The deps hold a spread, so their length can change.");
  }
  if (callsHook(array)) return refuse("unsupported-deps", "The deps call a hook.");
  return { call, hook, component, first, deps, elements };
}

/** The hook as `memo.key(value, deps)`. `acceptsGaps` is for a callback that stays where it is, with the deps it had. */
export function readSite(
  { call, hook, component, first, deps, elements }: UsualHook,
  { file, options, project }: Pick<Context, "file" | "options" | "project">,
  acceptsGaps = false,
): HookSite | Refusal {
  const content =
    hook === "useCallback"
      ? { value: first, factory: undefined, callsFactory: false }
      : readFactory(first, { file, options });
  if (content instanceof Refusal) return content;
  if (callsHook(content.value)) return refuse("unsupported-call", "The value calls a hook.");
  const liveRead = refuseIfReadsLive(content.value, elements, component, { file, project });
  if (liveRead && !acceptsGaps) return liveRead;

  const untracked = firstUntrackedRead(content.value, elements, component);
  const site = { call, hook, component, deps, untracked, isLazy: false, ...content };
  if (hook === "useMemo" && untracked && mayThrowOnLaterRender(site)) {
    const name = quote(file.textOf(untracked.end));
    return refuse(
      "incomplete-deps",
      `The deps do not track ${name}, so a read that is safe now could throw when it runs on every render.`,
    );
  }
  const isStale = elements.length > 0 && isRuntimeStale({ file, options, project });
  return isStale ? refuse("stale-runtime") : site;
}

function readFactory(
  factory: NodePath,
  { file, options }: Pick<Context, "file" | "options">,
): Pick<HookSite, "value" | "factory" | "callsFactory"> | Refusal {
  const isEagerAllowed = options.allow.includes("eager-evaluation");
  const called = (why: string): ReturnType<typeof readFactory> =>
    isEagerAllowed
      ? { value: factory, factory: undefined, callsFactory: true }
      : refuse("eager-evaluation", why);
  if (!isFunctionLiteral(factory.node)) {
    return called("The factory is defined elsewhere, and would run on every render.");
  }

  const literal = factory as NodePath<FunctionLiteral>;
  const { node } = literal;
  const body = childOf(literal, "body");
  const statements = body.isBlockStatement() ? body.get("body") : [];
  const [only] = statements;
  if (only?.isLabeledStatement()) {
    return refuse(
      "unsupported-call",
      "The factory's braces are a block with a label, so it returns undefined.",
    );
  }
  const hasOwnNames =
    node.params.length > 0 ||
    (node.type === "FunctionExpression" && (usesCallContext(body) || isRecursive(literal)));
  if (node.async || node.generator || hasOwnNames) {
    return refuse(
      "unsupported-call",
      "The factory is async, a generator, or uses its parameters, name or `this`.",
    );
  }
  const returned =
    statements.length === 1 && only?.isReturnStatement() ? childOf(only, "argument") : undefined;
  const value = body.isBlockStatement() ? returned : body;
  if (!value?.node) return called("The factory has statements, which would run on every render.");

  const work = isEagerAllowed ? undefined : firstWorkIn(value);
  if (work) return refuse("eager-evaluation", `${quote(file.textOf(work))} would run on every render.`);
  return { value, factory: literal, callsFactory: false };
}

function isRecursive({ node, scope }: NodePath<FunctionLiteral>): boolean {
  const name = (node as t.FunctionExpression).id?.name;
  return name !== undefined && referencesTo(scope.getBinding(name)).length > 0;
}

/** With incomplete deps, the inline value is evaluated for inputs that the factory never saw. */
function mayThrowOnLaterRender({ value, deps, call, component, callsFactory }: HookSite): boolean {
  const isDefined = alsoAfter(eagerReadsIn(deps), definedAt(call, component));
  // A variable further down is in its dead zone here, though a branch may have kept the factory from it.
  const readsAhead = eagerReadsIn(value).some(
    ({ binding }) =>
      binding?.scope === call.scope &&
      (binding.identifier.start ?? 0) > (call.node.start ?? 0) &&
      binding.kind !== "hoisted",
  );
  return (
    callsFactory ||
    readsAhead ||
    firstWorkIn(value) !== undefined ||
    hasOtherThrowingOperation(value) ||
    riskyDereferences(value, isDefined).length > 0
  );
}
