import type { NodePath } from "@babel/traverse";
import { areExclusive } from "../analysis/control-flow/exclusive-branches";
import {
  isInvokedOnTheSpot,
  isList,
  repeatersAround,
  usesOfHelper,
} from "../analysis/control-flow/repetition";
import type { Component } from "../analysis/react/components";
import type { InlineCall } from "../analysis/react/inline-memo";
import { groupBy } from "../syntax/collections";
import { isCallee } from "../syntax/nodes";
import { byPosition } from "../syntax/range";

export const isRepeated = ({ path, key }: InlineCall, component: Component): boolean =>
  key !== undefined && mayRunTwice(path, component, new Set());

function mayRunTwice(path: NodePath, component: Component, seen: Set<NodePath>): boolean {
  const repeater = repeatersAround(path, component).find((around) => !isInvokedOnTheSpot(around));
  if (!repeater) return false;
  if (isList(repeater) || seen.has(repeater)) return true;
  // `const renderHeader = () => …` is fine while a render calls it only once.
  const uses = usesOfHelper(repeater);
  const isOnlyCall = (use: NodePath, index: number): boolean =>
    isCallee(use) &&
    uses.slice(0, index).every((earlier) => areExclusive(earlier, use)) &&
    !mayRunTwice(use, component, new Set([...seen, repeater]));
  return uses.length === 0 || !uses.every(isOnlyCall);
}

/** The places in the component itself that lead to `path`, through its named helpers. */
function entriesTo(path: NodePath, component: Component, seen = new Set<NodePath>()): NodePath[] {
  const helper = repeatersAround(path, component).at(-1);
  const uses = helper?.isFunction() ? usesOfHelper(helper) : [];
  if (!helper || uses.length === 0) return [path];
  if (seen.has(helper)) return [];
  seen.add(helper);
  return uses.flatMap((use) => entriesTo(use, component, seen));
}

function canBothRun(first: NodePath, second: NodePath, component: Component | undefined): boolean {
  const helperOf = (path: NodePath): unknown => component && repeatersAround(path, component).at(-1)?.node;
  if (!component || helperOf(first) === helperOf(second)) return !areExclusive(first, second);
  return entriesTo(first, component).some((one) =>
    entriesTo(second, component).some((other) =>
      byPosition(one, other) < 0 ? !areExclusive(one, other) : !areExclusive(other, one),
    ),
  );
}

/** The calls whose key an earlier call may have used in the same render. */
export function duplicateCalls(
  calls: InlineCall[],
  component: Component | undefined,
): { call: InlineCall; earlier: InlineCall }[] {
  return [...groupBy(calls, ({ key }) => key)].flatMap(([key, group]) =>
    (key === undefined ? [] : group).flatMap((call, index) => {
      const earlier = group.slice(0, index).find((other) => canBothRun(other.path, call.path, component));
      return earlier ? [{ call, earlier }] : [];
    }),
  );
}
