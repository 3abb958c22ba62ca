import type { Format, FormatOptions, Report } from "./model";
import { inOrder } from "./order";

/** Whether the format shows diffs, so that each changed file must bring its `rewrite`. */
export function needsRewrites(format: Format): boolean {
  return format === "diff" || format === "markdown";
}

/** What goes to stdout. A run loads only the format that it prints. */
export function formatReport(unordered: Report, format: Format, options: FormatOptions): string | Uint8Array {
  const report = inOrder(unordered);
  switch (format) {
    case "text":
      return (require("./text") as typeof import("./text")).formatText(report, options);
    case "json":
      return (require("./json") as typeof import("./json")).formatJson(report);
    case "diff":
      return (require("./diff") as typeof import("./diff")).formatDiff(report, options);
    case "markdown":
      return (require("./markdown") as typeof import("./markdown")).formatMarkdown(report);
    case "github":
      return (require("./github") as typeof import("./github")).formatGithub(report);
  }
}
