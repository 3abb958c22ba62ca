import { type Explanation, SKIP_REASONS, type SkipReason } from "../../transforms/plan/reasons";
import type { Change, Skip } from "../../transforms/plan/result";
import { UNCHECKED_CAUSES, type UncheckedCause } from "../../transforms/plan/unchecked";
import { compareText, groupBy } from "../../transforms/syntax/collections";
import type { Report } from "./model";
import { comparePlaces, count } from "./wording";

export interface SkipGroup extends Explanation {
  reason: SkipReason;
  skips: (Skip & { path: string })[];
}

export interface UncheckedGroup {
  cause: UncheckedCause;
  message: string;
  remedy: string;
  sites: ((Change | Skip) & { path: string })[];
}

/** The skipped sites by reason, most frequent first. */
export function groupSkips(report: Report): SkipGroup[] {
  const all = report.files.flatMap(({ path, skipped }) => skipped.map((skip) => ({ ...skip, path })));
  return [...groupBy(all, ({ reason }) => reason)]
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

/** The sites whose types are in doubt and that no compiler checked, by cause. */
export function groupUnchecked({ files }: Report): UncheckedGroup[] {
  const marked = files.flatMap(({ path, changes, skipped }) =>
    [...changes, ...skipped]
      .filter(({ unchecked }) => unchecked)
      .sort(comparePlaces)
      .map((site) => ({ ...site, path })),
  );
  return (Object.keys(UNCHECKED_CAUSES) as UncheckedCause[])
    .map((cause) => ({
      cause,
      ...UNCHECKED_CAUSES[cause],
      sites: marked.filter(({ unchecked }) => unchecked === cause),
    }))
    .filter(({ sites }) => sites.length > 0);
}

export function uncheckedTotal({ sites, message, remedy }: UncheckedGroup): string {
  const verb = sites.length === 1 ? "was" : "were";
  return `${count(sites.length, "site")} in doubt ${verb} not type-checked. ${message} ${remedy}`;
}

export function uncheckedMark({ unchecked }: Change | Skip): string | undefined {
  return unchecked && `unchecked: ${unchecked}`;
}
