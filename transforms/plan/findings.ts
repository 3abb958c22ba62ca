import type { Explanation } from "./reasons";

/** What `check` finds. docs/check.md repeats this table. */
export const FINDING_REASONS = {
  "missing-dependency": {
    message: "The deps leave out something that the value reads, so it can go stale.",
    remedy: "Add it to the deps.",
  },
  "missing-deps-array": {
    message: "The call has no deps, so it throws.",
    remedy: "Pass an array of deps as the second argument.",
  },
  "duplicate-key": {
    message: "Two calls with this key can run in one render.",
    remedy: "Give each call a key of its own.",
  },
  "repeated-call": {
    message: "A fixed key is called in a loop or nested function, which may run many times per render.",
    remedy: "Lift the call out, or move it into a component of its own.",
  },
  "undeclared-key": {
    message: "The key is not in the list given to useInlineMemo, so the call throws.",
    remedy: "Add it to the list, or run `inline-memo-codemod explicit-keys`.",
  },
  "missing-hook": {
    message: "The memo object or useInlineMemo is used but never declared.",
    remedy: "Run `inline-memo-codemod add-hook`.",
  },
  "stale-runtime": {
    message: "The published use-inline-memo 0.2.0 returns a wrong value for this call.",
    remedy: "Run `inline-memo-codemod setup`.",
  },
} as const satisfies Record<string, Explanation>;

export type FindingReason = keyof typeof FINDING_REASONS;
