import { isForPullRequest, writingCommand } from "../report/command-line";
import type { FileReport, Report, SetupFile, Summary } from "../report/model";
import { payoffSteps } from "../report/payoffs";
import { type ShownPaths, shownPathsFor } from "../report/shown-paths";
import type { Request } from "../request";
import type { Outcome } from "../threads/outcome";

interface RunResult extends Pick<Summary, "stillImporting" | "recordedRenders" | "recordedTime"> {
  fileCount: number;
  outcomes: Outcome[];
  setup: SetupFile[];
  nextSteps: string[];
  verification?: Report["verification"];
}

export function buildReport(request: Request, result: RunResult): Report {
  const { command, dry, options } = request;
  const { fileCount, outcomes, setup, nextSteps, verification, ...ownTotals } = result;
  const reported = outcomes.filter(hasSomethingToReport);
  const paths = shownPathsFor(
    request,
    reported.map(({ file }) => file),
  );
  const files = reported.map((outcome) => fileReportOf(outcome, paths));
  const total = (amountIn: (file: FileReport) => number | boolean): number =>
    files.reduce((sum, file) => sum + Number(amountIn(file)), 0);
  const changed = total(({ status }) => status === "changed");
  const hasPendingWrites = dry && (changed > 0 || setup.length > 0);
  const isFixable = files.some(({ findings }) => findings.some(({ fixable, fixed }) => fixable && !fixed));
  return {
    command,
    dry,
    files,
    setup: setup.map((file) => ({ ...file, path: paths.show(file.path) })),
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
    verification: verification && {
      ...verification,
      verdicts: verification.verdicts.map((verdict) => ({
        ...verdict,
        sites: verdict.sites.map((site) => ({ ...site, path: paths.show(site.path) })),
      })),
    },
    nextSteps: [
      ...(hasPendingWrites ? [adviseOnWriting(request, paths)] : []),
      ...(isFixable ? adviseOnFixing(request, paths) : []),
      ...nextSteps,
      ...(command === "optimize" ? [] : payoffSteps(files, options)),
    ],
    pathFromGitRoot: paths.pathFromGitRoot,
  };
}

function adviseOnWriting(request: Request, { given }: ShownPaths): string {
  return isForPullRequest(request.format)
    ? `To make these changes, run \`${writingCommand(request, given)}\`.`
    : "Run the command again without --dry to make these changes.";
}

function adviseOnFixing(request: Request, { given }: ShownPaths): string[] {
  if (!isForPullRequest(request.format)) return [];
  const fixing = { ...request, flags: { ...request.flags, fix: true } };
  return [`To repair what is fixable, run \`${writingCommand(fixing, given)}\`.`];
}

function hasSomethingToReport({ error, edit, skipped, findings }: Outcome): boolean {
  return error !== undefined || edit !== undefined || skipped.length > 0 || findings.length > 0;
}

function fileReportOf({ file, edit, ...outcome }: Outcome, { show }: ShownPaths): FileReport {
  const status = outcome.error !== undefined ? "error" : edit ? "changed" : "unchanged";
  const shown = <Entry extends { path: string }>(entry: Entry): Entry => ({
    ...entry,
    path: show(entry.path),
  });
  return {
    ...outcome,
    path: show(file),
    status,
    changes: outcome.changes.map((change) => ({ ...change, trusted: change.trusted?.map(shown) })),
    skipped: outcome.skipped.map((skip) => ({
      ...skip,
      blockers: skip.blockers?.map((blocker) => ({ ...shown(blocker), route: blocker.route.map(shown) })),
    })),
    rewrite: edit,
  };
}
