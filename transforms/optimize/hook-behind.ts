// Finds the call in the source that a recorded state or store belongs to. The recorder knows only its number, and the
// order of React's own hooks in the component.
import type { NodePath } from "@babel/traverse";
import type { RecordedComponent, Trigger } from "../../record/format";
import { declarationOf } from "../analysis/modules/definitions";
import { reactCallName } from "../analysis/modules/imports";
import type { Project } from "../plan/project";
import { groupBy } from "../syntax/collections";
import { type Call, calleeOf, isHookCall, lastNameOf } from "../syntax/nodes";
import { endOf } from "../syntax/range";
import { childOf, defersCode, findPaths } from "../syntax/tree";
import type { Recorded } from "./locate";

interface HookCall {
  call: NodePath<Call>;
  /** Undefined for a package's hook, which may call any number of React's. */
  reactName: string | undefined;
}

/** How many states, or stores, each of React's hooks holds. */
const SIZES: Record<string, Record<string, number>> = {
  state: { useState: 1, useReducer: 1, useTransition: 1, useOptimistic: 1, useActionState: 3 },
  store: { useSyncExternalStore: 1 },
};
/** React does not list the first, and React Compiler takes the others away. */
const UNLISTED = ["use", "useMemo", "useCallback"];
const MAX_DEPTH = 6;

/**
 * The call, which may stand in a custom hook of the project. There are several if hooks of packages leave it open,
 * and none if the component's hooks have changed since.
 */
export function hooksBehind(
  { kind, source }: Trigger,
  component: number,
  { profile, located }: Recorded,
  project: Project,
): NodePath<Call>[] {
  const code = located[component]?.code;
  const { hooks = [] } = profile.components[component] as RecordedComponent;
  if (kind === "context" || source === null || !code?.isFunction()) return [];
  const recorded = hooks.filter((name) => !UNLISTED.includes(name));
  const written = hookCallsIn(code, project, 0).filter(({ reactName = "" }) => !UNLISTED.includes(reactName));
  const callsAt = align(written, recorded);
  const slots = recorded.flatMap((name, at) => Array<HookCall[]>(SIZES[kind]?.[name] ?? 0).fill(callsAt(at)));
  const candidates = slots[source] ?? [];

  // Three stores in three calls of `useSelector` are one in each.
  const isRival = (slot: HookCall[]): boolean => slot.some((one) => candidates.includes(one));
  const alike = [...groupBy(candidates, ({ call }) => lastNameOf(call.node.callee)).values()].filter(
    (calls) => calls.length > 1 && calls.length === slots.filter(isRival).length,
  );
  const inTurn = alike.length === 1 ? alike[0]?.[slots.slice(0, source).filter(isRival).length] : undefined;
  return (inTurn ? [inTurn] : candidates).map(({ call }) => call);
}

/** Gives a function from a position in `recorded` to the calls that may have made the hook there. */
function align(written: HookCall[], recorded: string[]): (at: number) => HookCall[] {
  const before = reachesOf(written, recorded);
  const after = reachesOf(written.toReversed(), recorded.toReversed());
  return (at) =>
    written.filter(({ reactName }, index) => {
      // A package's hook may also account for those next to it.
      const spill = reactName === undefined ? 1 : 0;
      return (
        (reactName ?? recorded[at]) === recorded[at] &&
        before[index + spill]?.[at] &&
        after[written.length - 1 - index + spill]?.[recorded.length - 1 - at]
      );
    });
}

/** `[i][n]` tells whether the first `i` calls can account for exactly the first `n` recorded hooks. */
function reachesOf(written: HookCall[], recorded: string[]): boolean[][] {
  let last = [true, ...recorded.map(() => false)];
  const reaches = [last];
  for (const { reactName } of written) {
    const previous = last;
    const least = previous.indexOf(true);
    last = previous.map((_, n) =>
      reactName === undefined ? least >= 0 && n >= least : !!previous[n - 1] && recorded[n - 1] === reactName,
    );
    reaches.push(last);
  }
  return reaches;
}

function hookCallsIn(code: NodePath, project: Project, depth: number): HookCall[] {
  const calls = findPaths<Call>(code, isHookCall, (node) => node === code.node || !defersCode(node));
  // A hook among the arguments of another runs first.
  calls.sort((a, b) => endOf(a) - endOf(b));
  return calls.flatMap((call) => {
    const reactName = reactCallName(call);
    const declared = reactName === undefined ? declarationOf(calleeOf(call), project) : undefined;
    const hook = declared?.isVariableDeclarator() ? childOf(declared, "init") : declared;
    return hook?.isFunction() && depth < MAX_DEPTH
      ? hookCallsIn(hook, project, depth + 1)
      : { call, reactName };
  });
}
