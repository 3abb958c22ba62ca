import { isIgnored } from "../../analysis/comments";
import { isUndeclaredHook, memoVariableOf } from "../../analysis/react/inline-memo";
import { ownerFor } from "../../edit/missing-hook";
import type { Context } from "../../plan/plan";
import { quote, Refusal } from "../../plan/refusal";
import { calleeOf } from "../../syntax/nodes";
import type { CheckedCall } from "../call-groups";
import type { Problem, Rule } from "../rule";

export const missingHook: Rule = {
  name: "missing-hook",
  meaning: "The memo object or useInlineMemo is used but never declared.",
  remedy: "Run `inline-memo-codemod add-hook`.",

  find({ memo, calls }, context) {
    if (!memo) return calls.slice(0, 1).map((first) => missingMemo(first, context));
    const { hookCall } = memo;
    if (!isUndeclaredHook(hookCall) || isIgnored(context.file, hookCall)) return [];
    return [
      {
        site: { path: hookCall },
        at: calleeOf(hookCall),
        message: "`useInlineMemo` is not imported.",
        repair: { title: "Import `useInlineMemo`", isSafe: true, declares: "import" },
      },
    ];
  },
};

function missingMemo({ path }: CheckedCall, context: Context): Problem {
  const variable = memoVariableOf(path);
  const canTakeHook = !(ownerFor(path, context) instanceof Refusal);
  return {
    site: { path },
    at: variable,
    message: `${quote(variable.node.name)} is not the result of useInlineMemo().`,
    repair: canTakeHook ? { title: "Call `useInlineMemo()`", isSafe: true, declares: "memo" } : undefined,
  };
}
