import { quoteKey } from "../keys/new-key";
import type { Rule } from "../rule";

export const undeclaredKey: Rule = {
  name: "undeclared-key",
  meaning: "The key is not in the list given to useInlineMemo, so the call throws.",
  remedy: "Add it to the list, or run `inline-memo-codemod explicit-keys`.",

  find({ memo, calls }) {
    const listed = new Set(memo?.listedKeys);
    return calls
      .filter(({ key }) => listed.size > 0 && key !== undefined && !listed.has(key))
      .map((call) => ({
        site: call,
        at: call.keyCode,
        message: `${quoteKey(call)} is not in the list given to useInlineMemo, so the call throws.`,
        repair: { title: `Add ${quoteKey(call)} to the list`, isSafe: true, key: call.key },
      }));
  },
};
