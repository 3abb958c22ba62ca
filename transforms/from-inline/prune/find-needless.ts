/** Which calls can give way to their plain value with nothing lost. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { asDepsArray, elementsOf, firstUntrackedRead, listingBy } from "../../analysis/deps/missing-deps";
import { readsIn } from "../../analysis/deps/reads";
import { obstacleInCode } from "../../analysis/proof/self-contained";
import type { Component } from "../../analysis/react/components";
import { type InlineCall, type MemoObject, variableHolding } from "../../analysis/react/inline-memo";
import { refuseIfReadsLive } from "../../analysis/stability/live-reads";
import { effectsOf, firstWorkIn, impuritiesIn } from "../../analysis/values/effects";
import type { Context } from "../../plan/plan";
import { isHookCall } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { upTo, withChoices } from "../../syntax/tree";
import { expressionOf } from "../find/factories";
import { refuseToTouch } from "../find/sites";
import { holdsState } from "../hoist/stateful";
import { relianceOnHandler } from "../stable-handlers";
import { memoizedByCompiler } from "./compiled";
import { callsAround, readersOf } from "./identity";

/** A call whose value, if it were made in every render, would differ only by being a new object. */
export interface Repeatable {
  call: InlineCall;
  component: Component;
  value: NodePath;
  listed: NodePath[];
}

export interface Needless extends Repeatable {
  /** Whether nothing minds a new value, or React Compiler keeps the old one. */
  because: "unnoticed" | "compiled";
  /** The calls that read it. It is needless only if they go too, and for as good a reason. */
  readers: InlineCall[];
}

type Calls = ReadonlyMap<t.Node, InlineCall>;

/** `isAllowed` may rule some out, and with them the calls that they read. */
export type NeedlessCalls = (isAllowed: (one: Needless) => boolean) => Map<InlineCall, Needless>;

export function findNeedless(memos: MemoObject[], calls: Calls, context: Context): NeedlessCalls {
  const nodes = new Set(calls.keys());
  const repeatable = memos.flatMap((memo) =>
    memo.calls
      .filter((call) => !refuseToTouch(call, memo, nodes, context))
      .flatMap((call) => asRepeatable(call, memo.component as Component, calls, context) ?? []),
  );
  const unnoticed = repeatable.flatMap((one): Needless[] => {
    const readers = savesWork(one) ? undefined : readersOf(one.call, one.value, calls, context.project);
    return readers ? [{ ...one, because: "unnoticed", readers }] : [];
  });
  const compiled = (
    context.options.reactCompiler ? memoizedByCompiler(repeatable, calls, context) : []
  ).flatMap((one): Needless[] => {
    const readers = readersOfVariable(one.call, calls);
    return readers ? [{ ...one, because: "compiled", readers }] : [];
  });
  return (isAllowed) => {
    const first = withTheirReaders(unnoticed.filter(isAllowed), new Map());
    return withTheirReaders(
      compiled.filter((one) => !first.has(one.call) && isAllowed(one)),
      first,
    );
  };
}

/** `settled`, and as many of `candidates` as have all their readers among the two. */
function withTheirReaders(
  candidates: Needless[],
  settled: Map<InlineCall, Needless>,
): Map<InlineCall, Needless> {
  const all = new Map([...settled, ...candidates.map((one) => [one.call, one] as const)]);
  const sound = candidates.filter(({ readers }) => readers.every((reader) => all.has(reader)));
  return sound.length === candidates.length ? all : withTheirReaders(sound, settled);
}

function asRepeatable(
  call: InlineCall,
  component: Component,
  calls: Calls,
  context: Context,
): Repeatable | undefined {
  const value = expressionOf(call);
  const array = asDepsArray(call.deps);
  if (!value || call.form === "handler") {
    const isPlain = value?.isFunction() && !relianceOnHandler(call, calls, context.project);
    return value && isPlain ? { call, component, value, listed: [] } : undefined;
  }
  if (!array) return undefined;

  const listed = elementsOf(array);
  const isListed = listingBy(listed, component);
  const isPure = (): boolean =>
    impuritiesIn(value).every((work) => calls.has(work.node) || isListed(work)) ||
    (!holdsState(value, context) && !obstacleInCode(value, context.project));
  // Under deps that leave something out, the value is meant to be old.
  const isRepeatable =
    !firstUntrackedRead(value, listed, component) &&
    !refuseIfReadsLive(value, listed, component, context) &&
    !holdsLastUse(array, calls) &&
    isPure();
  return isRepeatable ? { call, component, value, listed } : undefined;
}

/** Whether only deps use one of these variables, which is then there to make values anew. */
function holdsLastUse(deps: NodePath, calls: Calls): boolean {
  const isInDeps = (use: NodePath): boolean =>
    [...upTo(use)].some(({ parent, key }) => key === 1 && calls.has(parent));
  return readsIn(deps).some(({ binding }) => binding && referencesTo(binding).every(isInDeps));
}

/** React skips an element that is the same as before, and a lazy call skips its factory. */
function savesWork({ call, value }: Repeatable): boolean {
  return (
    effectsOf(value).some(({ kind }) => kind === "element") ||
    (call.form === "lazy" && firstWorkIn(value) !== undefined)
  );
}

/** Undefined if a hook reads the call's variable: `exhaustive-deps` would fault a plain value there. */
function readersOfVariable({ path }: InlineCall, calls: Calls): InlineCall[] | undefined {
  const around = referencesTo(variableHolding(withChoices(path))).flatMap((use) => callsAround(use, path));
  return around.some(({ node }) => isHookCall(node) && !calls.has(node))
    ? undefined
    : around.flatMap(({ node }) => calls.get(node) ?? []);
}
