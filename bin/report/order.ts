import type { Place } from "../../transforms/plan/result";
import { compareText } from "../../transforms/syntax/collections";
import type { Report } from "./model";

export function comparePlaces(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column;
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
