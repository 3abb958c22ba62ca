import { ageOfHookCall } from "../../analysis/react/stale-runtime";
import { calleeOf } from "../../syntax/nodes";
import type { Rule } from "../rule";

export const oldRuntime: Rule = {
  name: "old-runtime",
  meaning: "The project's runtime has no `.lazy` or `.handler`, so the call throws.",
  remedy: "Run `inline-memo-codemod setup`.",

  find({ memo, calls }, context) {
    const newCalls = calls.filter(({ form }) => form !== "value");
    const age = newCalls.length > 0 ? ageOfHookCall(memo?.hookCall, context) : undefined;
    if (age?.kind !== "old" && age?.kind !== "updatable") return [];
    const { why, remedy } = age;
    return newCalls.map((call) => ({
      site: call,
      at: calleeOf(call.path),
      message: `This call throws. ${why}`,
      remedy,
    }));
  },
};
