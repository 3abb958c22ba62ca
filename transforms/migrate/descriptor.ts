import type { Preset } from "../plan/transform";
import { toInline } from "../to-inline/descriptor";
import { wrapProps } from "../wrap-props/descriptor";

export const migrate: Preset = {
  name: "migrate",
  summary: "Run to-inline, then wrap-props",
  ownFlags: [...toInline.ownFlags, ...wrapProps.ownFlags],
  examples: [
    ["src --dry --format diff", "Print the migration as a patch"],
    ["src --dry --since main --fail-on-change", "Fail a branch that needs migrating"],
  ],
  steps: [toInline, wrapProps],
};
