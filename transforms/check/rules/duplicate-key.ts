import { guardsOf } from "../../analysis/control-flow/guards";
import { isList, repeatersAround } from "../../analysis/control-flow/repetition";
import type { Component } from "../../analysis/react/components";
import { contains, startOf } from "../../syntax/range";
import type { CheckedCall } from "../call-groups";
import { reusedKeys } from "../keys/key-identity";
import { quoteKey, renameKey } from "../keys/new-key";
import { canBothRun } from "../keys/same-render";
import { loopWarningFor } from "../loops/loop-warning";
import type { Rule } from "../rule";

export const duplicateKey: Rule = {
  name: "duplicate-key",
  meaning: "Two calls with this key can run in one render.",
  remedy: "Give each call a key of its own.",

  find(group, context) {
    const { calls, component } = group;
    const collide = (first: CheckedCall, second: CheckedCall): boolean =>
      canBothRun(first.path, second.path, component) &&
      !(component && mayTakeOtherItems(first, second, component));
    return reusedKeys(calls, collide).map(({ call, earlier }) => {
      // Conditions may exclude each other unseen. Then the app runs today, and a new key changes the value with the branch.
      const mayRunToday =
        component && [call, earlier].every(({ path }) => guardsOf(path, component.path).length > 0);
      const warning = mayRunToday && !call.isComputed ? loopWarningFor([call, earlier], context) : "";
      const line = context.file.lineOf(startOf(earlier.path));
      return {
        site: call,
        earlier,
        at: call.keyCode,
        message: `${quoteKey(call)} is also called on line ${line}, and both can run in one render.${warning}`,
        repair: renameKey(call, group, !warning),
      };
    });
  },
};

/** Two passes over a list, each with a condition of its own, may never meet at one item. */
function mayTakeOtherItems(first: CheckedCall, second: CheckedCall, component: Component): boolean {
  const isPicky = (call: CheckedCall, other: CheckedCall): boolean => {
    const list = repeatersAround(call.path, component).find(isList);
    return (
      !!list && !contains(list, other.path) && guardsOf(call.path, list).some(({ kind }) => kind !== "opaque")
    );
  };
  return first.isComputed && isPicky(first, second) && isPicky(second, first);
}
