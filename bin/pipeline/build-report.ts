import { displayPath, pathFromGitRoot } from "../../project/paths";
import type { FileReport, Report, SetupFile, Summary } from "../report/model";
import { payoffSteps } from "../report/payoffs";
import type { Request } from "../request";
import type { Outcome } from "../threads/outcome";

interface RunResult extends Pick<Summary, "stillImporting" | "recordedRenders"> {
  fileCount: number;
  outcomes: Outcome[];
  setup: SetupFile[];
  nextSteps: string[];
}

export function buildReport({ command, dry, options }: Request, result: RunResult): Report {
  const { fileCount, outcomes, setup, nextSteps, ...ownTotals } = result;
  const files = outcomes.filter(hasSomethingToReport).map(fileReportOf);
  const total = (amountIn: (file: FileReport) => number | boolean): number =>
    files.reduce((sum, file) => sum + Number(amountIn(file)), 0);
  const changed = total(({ status }) => status === "changed");
  const hasPendingWrites = dry && (changed > 0 || setup.length > 0);
  return {
    command,
    dry,
    files,
    setup,
    removes: command === "setup" && options.remove,
    summary: {
      files: fileCount,
      changed,
      changes: total(({ changes }) => changes.length),
      skipped: total(({ skipped }) => skipped.length),
      errors: total(({ status }) => status === "error"),
      findings: total(({ findings }) => findings.length),
      ...ownTotals,
    },
    nextSteps: [
      ...(hasPendingWrites ? ["Run the command again without --dry to make these changes."] : []),
      ...nextSteps,
      ...(command === "optimize" ? [] : payoffSteps(files, options)),
    ],
    pathFromGitRoot: pathFromGitRoot(),
  };
}

function hasSomethingToReport({ error, edit, skipped, findings }: Outcome): boolean {
  return error !== undefined || edit !== undefined || skipped.length > 0 || findings.length > 0;
}

function fileReportOf({ file, edit, ...outcome }: Outcome): FileReport {
  const status = outcome.error !== undefined ? "error" : edit ? "changed" : "unchanged";
  return { ...outcome, path: displayPath(file), status, rewrite: edit };
}
