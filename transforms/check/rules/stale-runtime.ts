import { asDepsArray } from "../../analysis/deps/missing-deps";
import { isRuntimeStale } from "../../analysis/react/stale-runtime";
import { isPrototypeKey } from "../../edit/memo-editor";
import { quoteKey } from "../keys/new-key";
import type { Rule } from "../rule";

export const staleRuntime: Rule = {
  name: "stale-runtime",
  meaning: "The published use-inline-memo 0.2.0 returns a wrong value for this call.",
  remedy: "Run `inline-memo-codemod setup`.",

  find: ({ calls }, context) =>
    (isRuntimeStale(context) ? calls : []).flatMap((call) => {
      const { key = "", form, keyCode, deps } = call;
      // The other forms throw there, which `old-runtime` reports.
      if (form !== "value") return [];
      if (isPrototypeKey(key)) {
        const message = `On the published 0.2.0, ${quoteKey(call)} reaches Object.prototype instead of a memo function.`;
        return { site: call, at: keyCode, message };
      }
      const message = "The published 0.2.0 returns the previous value on the render where these deps change.";
      return deps && asDepsArray(deps)?.node.elements.length !== 0 ? { site: call, at: deps, message } : [];
    }),
};
