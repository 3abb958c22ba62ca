import { compareText } from "../../transforms/syntax/collections";
import { formatDiff } from "./diff";
import { formatGithub } from "./github";
import { formatJson } from "./json";
import { formatMarkdown } from "./markdown";
import type { Format, FormatOptions, Report } from "./model";
import { formatText } from "./text";
import { comparePlaces } from "./wording";

/** Whether the format shows diffs, so that each changed file must bring its `rewrite`. */
export function needsRewrites(format: Format): boolean {
  return format === "diff" || format === "markdown";
}

/** What goes to stdout. A run loads only the format that it prints. */
export function formatReport(unordered: Report, format: Format, options: FormatOptions): string | Uint8Array {
  const report = inOrder(unordered);
  switch (format) {
    case "text":
      return formatText(report, options);
    case "json":
      return formatJson(report);
    case "diff":
      return formatDiff(report, options);
    case "markdown":
      return formatMarkdown(report);
    case "github":
      return formatGithub(report, options);
  }
}

/** Files by path and sites by place, whichever worker or transform came first. */
export function inOrder(report: Report): Report {
  const byPath = (a: { path: string }, b: { path: string }): number => compareText(a.path, b.path);
  return {
    ...report,
    files: report.files.toSorted(byPath).map((file) => ({
      ...file,
      changes: file.changes.toSorted(comparePlaces),
      skipped: file.skipped.toSorted(comparePlaces),
      findings: file.findings.toSorted(comparePlaces),
    })),
    setup: report.setup.toSorted(byPath),
  };
}
