import { formatDiff } from "./diff";
import { formatGithub } from "./github";
import { formatJson } from "./json";
import { formatMarkdown } from "./markdown";
import type { Format, FormatOptions, Report } from "./model";
import { inOrder } from "./order";
import { formatText } from "./text";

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
      return formatGithub(report);
  }
}
