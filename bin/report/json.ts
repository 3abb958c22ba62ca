import type { Place } from "../../transforms/plan/result";
import { type BlockerGroup, groupBlockers, groupsByBlocker, type Obstacle } from "./blockers";
import { groupUnchecked } from "./groups";
import type { FileReport, Report } from "./model";
import { replaceHidden, unicodeEscapes } from "./safe-text";
import { countRefused } from "./summary";
import { noteOf } from "./wording";

/** The report for programs. Fields are picked by name, so that nothing internal becomes public by accident. */
export function formatJson(report: Report): string {
  const unchecked = groupUnchecked(report);
  const document = {
    version: 1,
    command: report.command,
    dry: report.dry,
    files: report.files.map(fileFields),
    setup: report.setup.map(({ path, action }) => ({ path, action })),
    summary: {
      ...report.summary,
      recordedTime: rounded(report.summary.recordedTime),
      unchecked: unchecked.flatMap(({ sites }) => sites).length,
      wouldRefuse: countRefused(report),
    },
    unchecked: unchecked.map(({ cause, sites, message, remedy }) => ({
      cause,
      sites: sites.length,
      message,
      remedy,
    })),
    blockers: groupsByBlocker(report) ? groupBlockers(report).map(groupFields) : undefined,
    verification: report.verification,
    nextSteps: report.nextSteps,
  };
  return printJson(document);
}

export const printJson = (document: object): string => `${safeToPrint(JSON.stringify(document, null, 2))}\n`;

function fileFields(file: FileReport): object {
  return {
    path: file.path,
    status: file.status,
    error: file.error,
    line: file.errorPosition?.line,
    column: file.errorPosition?.column,
    wouldRefuse: file.wouldRefuse,
    changes: file.changes.map((change) => ({
      ...siteFields(change),
      key: change.key,
      before: change.before,
      after: change.after,
      note: noteOf(change),
      unwrapped: change.unwrapped,
      pruned: change.pruned,
      prunable: change.prunable,
      payoff: change.payoff,
      blockedBy: change.blockedBy,
      renders: change.renders,
      time: rounded(change.time),
      changeId: change.changeId,
      trusted: change.trusted?.map(({ path, line, text }) => ({ path, line, text })),
      unchecked: change.unchecked,
    })),
    skipped: file.skipped.map((skip) => ({
      ...siteFields(skip),
      reason: skip.reason,
      message: skip.message,
      remedy: skip.remedy,
      renders: skip.renders,
      time: rounded(skip.time),
      blockers: skip.blockers?.map((blocker) => ({
        ...blockerFields(blocker),
        route: blocker.route.map(({ path, line, column, text }) => ({ path, line, column, text })),
      })),
      prunable: skip.prunable,
      unchecked: skip.unchecked,
    })),
    findings: file.findings.map((finding) => ({
      ...siteFields(finding),
      key: finding.key,
      reason: finding.reason,
      message: finding.message,
      remedy: finding.remedy,
      fixable: finding.fixable,
      fixed: finding.fixed,
    })),
  };
}

function groupFields(group: BlockerGroup): object {
  return {
    ...blockerFields(group),
    renders: group.renders,
    time: rounded(group.time),
    places: group.places.map(({ path, line, column, component }) => ({ path, line, column, component })),
  };
}

function blockerFields({ code, path, line, column, message, remedy }: Omit<Obstacle, "route">): object {
  return { code, path, line, column, message, remedy };
}

const rounded = (time: number | undefined): number | undefined => time && Number(time.toFixed(2));

function siteFields({ transform, line, column, component }: Place): Place {
  return { transform, line, column, component };
}

/** JSON.stringify leaves C1 controls, bidi controls and `##[` as they are. Escaped, they parse the same. */
function safeToPrint(json: string): string {
  return replaceHidden(json, (run) => (run === "\n" ? run : unicodeEscapes(run))).replace(
    /##(vso)?\[/gi,
    "##$1\\u005b",
  );
}
