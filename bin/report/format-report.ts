import { compareText } from "../../transforms/syntax/collections";
import { formatDiff } from "./diff";
import { formatGithub } from "./github";
import { formatJson } from "./json";
import { formatMarkdown } from "./markdown";
import type { Format, FormatOptions, Report } from "./model";
import { formatText } from "./text";
import { comparePlaces } from "./wording";

const PRINTERS = {
  text: formatText,
  json: formatJson,
  diff: formatDiff,
  markdown: formatMarkdown,
  github: formatGithub,
};

/** What goes to stdout. */
export function formatReport(report: Report, format: Format, options: FormatOptions): string | Uint8Array {
  return PRINTERS[format](inOrder(report), options);
}

/** Files by path and sites by place, whichever worker or transform came first. */
function inOrder(report: Report): Report {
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
