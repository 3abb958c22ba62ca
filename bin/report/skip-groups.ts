import { type Explanation, SKIP_REASONS, type SkipReason } from "../../transforms/plan/reasons";
import type { Skip } from "../../transforms/plan/result";
import { compareText } from "../../transforms/syntax/collections";
import type { Report } from "./model";

export interface SkipGroup extends Explanation {
  reason: SkipReason;
  skips: (Skip & { path: string })[];
}

/** The skipped sites by reason, most frequent first. */
export function groupSkips(report: Report): SkipGroup[] {
  const byReason = new Map<SkipReason, SkipGroup["skips"]>();
  for (const { path, skipped } of report.files) {
    for (const skip of skipped) {
      const skips = byReason.get(skip.reason) ?? [];
      skips.push({ ...skip, path });
      byReason.set(skip.reason, skips);
    }
  }
  return [...byReason]
    .map(([reason, skips]) => ({
      reason,
      skips,
      message: wordingForAll(skips, reason, "message"),
      remedy: wordingForAll(skips, reason, "remedy"),
    }))
    .sort((a, b) => b.skips.length - a.skips.length || compareText(a.reason, b.reason));
}

/** The sites' own words where they agree, and otherwise the reason's general ones. */
function wordingForAll(skips: Skip[], reason: SkipReason, field: keyof Explanation): string {
  const [first, second] = new Set(skips.map((skip) => skip[field]));
  return first !== undefined && second === undefined ? first : SKIP_REASONS[reason][field];
}
