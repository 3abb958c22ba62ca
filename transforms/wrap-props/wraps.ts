import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { reactCallName } from "../analysis/modules/imports";
import type { MemoObject } from "../analysis/react/inline-memo";
import { type Refusal, refuse } from "../plan/refusal";
import type { InlineForm } from "../syntax/nodes";
import { defersCode, upTo } from "../syntax/tree";
import type { Wrap, Wrapping } from "./decide";

/** The wraps of a file, by their literals. */
export type Wraps = Map<t.Node, Wrap>;

const isWrapped = ({ node, key, parent }: NodePath, wraps: Wraps, { inlineCalls }: Wrapping): boolean =>
  wraps.has(node) || (key === 0 && inlineCalls.has(parent));

/** Part of a value that is remembered as a whole. Code in a remembered function still runs at each call. */
export function isMemoizedAlready(value: NodePath, wraps: Wraps, run: Wrapping): boolean {
  const holder = [...upTo(value)]
    .slice(1)
    .find((step) => defersCode(step.node) || isWrapped(step, wraps, run));
  if (!holder || !defersCode(holder.node)) return holder !== undefined;
  const call = holder.parentPath as NodePath;
  return holder.key === 0 && (reactCallName(call) === "useMemo" || run.inlineCalls.get(call.node) === "lazy");
}

/** Anywhere inside a remembered value. Lifted out, code would be a variable that the deps of that value lack. */
export const isRemembered = (code: NodePath, wraps: Wraps, run: Wrapping): boolean =>
  isMemoizedAlready(code, wraps, run) || [...upTo(code)].some((step) => isWrapped(step, wraps, run));

/** For code that `isRemembered`. */
export const refuseRemembered = (): Refusal =>
  refuse("nested-function", "It is inside an inline call, and one call may not stand inside another.");

export const inlineCallsOf = (memos: MemoObject[]): Map<t.Node, InlineForm> =>
  new Map(memos.flatMap(({ calls }) => calls.map(({ path, form }) => [path.node, form] as const)));
