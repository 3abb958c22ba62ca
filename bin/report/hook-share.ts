import { WIDER_RUNS, type WiderRun } from "../../transforms/plan/forecast";
import type { Place } from "../../transforms/plan/result";
import type { Report } from "./model";
import { count } from "./wording";

/** The share of `useMemo` and `useCallback` calls that the run converts, and what more flags would add to it. */
export function hookTotals({ files, dry }: Report): string[] {
  const isHook = ({ transform }: Place): boolean => transform === "to-inline";
  const converted = files.flatMap(({ changes }) => changes.filter(isHook));
  const skipped = files.flatMap(({ skipped }) => skipped.filter(isHook));
  const total = converted.length + skipped.length;
  if (total === 0) return [];
  // Rounded down, so that 100% means all.
  const share = (amount: number): string => `${Math.floor((100 * amount) / total)}%`;

  const gains = (Object.keys(WIDER_RUNS) as WiderRun[]).flatMap((run) => {
    const gained = skipped.flatMap(({ forecast }) => forecast?.[run] ?? []).filter((one) => one !== "stays");
    // More moves may crowd an element, so a flag can also cost a conversion.
    const lost = converted.filter(({ forecast }) => forecast?.[run] === "stays");
    const gain = gained.length - lost.length;
    const amount = gained.includes("converted-if-it-compiles") ? `up to ${gain}` : gain;
    return gain > 0 ? `${run} would add ${amount} (to ${share(converted.length + gain)})` : [];
  });
  return [
    `${converted.length} of ${count(total, "hook")} ${dry ? "to convert" : "converted"} (${share(converted.length)}).`,
    ...(gains.length > 0 ? [`${gains.join(", ")}.`] : []),
  ];
}
