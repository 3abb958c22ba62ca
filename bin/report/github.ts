import type { Change, Place } from "../../transforms/plan/result";
import { verdictItems } from "../verify/wording";
import { type BlockerGroup, groupBlockers, groupsByBlocker, placesBlockedBy } from "./blockers";
import { uncheckedMark } from "./groups";
import type { FileReport, FormatOptions, Report } from "./model";
import { savingLabel } from "./payoffs";
import { replaceHidden, unicodeEscapes, visible, withoutLogCommands } from "./safe-text";
import { summaryOf } from "./summary";
import {
  adviceLines,
  amountOf,
  comparePlaces,
  namesOf,
  noteOf,
  pathFromGitRoot,
  placeOf,
  previewOf,
  repairOf,
} from "./wording";

interface Annotation {
  level: "error" | "warning" | "notice";
  site?: Pick<Place, "line" | "column">;
  title: string;
  lines: string[];
}

/** Workflow commands that GitHub Actions shows on the lines they name, then the totals as plain log lines. */
export function formatGithub(report: Report, { verbose }: FormatOptions): string {
  const listsSkips = verbose && !groupsByBlocker(report);
  const blockers = groupsByBlocker(report) ? groupBlockers(report) : [];
  const lines = [
    ...report.files.flatMap((file) =>
      annotationsOf(listsSkips ? file : { ...file, skipped: [] }, report).map((annotation) =>
        command(pathFromGitRoot(file.path, report), annotation),
      ),
    ),
    ...blockers.map((group) =>
      command(pathFromGitRoot(group.path, report), blockerAnnotation(group, verbose)),
    ),
    ...verdictItems(report.verification).map(({ site, label, message }) =>
      command(pathFromGitRoot(site.path, report), {
        level: "notice",
        site,
        title: titleOf(label, site),
        lines: [message],
      }),
    ),
    ...report.setup.map(({ action, path }) => `Runtime set-up: ${action} ${visible(path)}`),
    ...summaryOf(report),
    ...report.nextSteps.map((step) => `Next: ${visible(step)}`),
  ];
  return lines.map((line) => `${line.startsWith("::") ? line : withoutLogCommands(line)}\n`).join("");
}

// GitHub shows ten annotations of each level per step, so skips get a level where they crowd nothing out.
function annotationsOf(file: FileReport, report: Report): Annotation[] {
  const atSites = [
    ...file.findings.map((finding) => ({
      level: finding.fixed && !report.dry ? ("warning" as const) : ("error" as const),
      site: finding,
      title: titleOf(finding.reason, finding, repairOf(finding, report)),
      lines: adviceLines(finding),
    })),
    ...file.changes.map((change) => ({
      level: "warning" as const,
      site: change,
      title: titleOf(change.transform, change, savingLabel(change), uncheckedMark(change)),
      lines: changeLines(change),
    })),
    ...file.skipped.map((skip) => ({
      level: "notice" as const,
      site: skip,
      title: titleOf(skip.reason, skip, "skipped", uncheckedMark(skip)),
      lines: adviceLines(skip),
    })),
  ].sort((a, b) => comparePlaces(a.site, b.site));
  return [...annotationsOfWhole(file), ...atSites];
}

function annotationsOfWhole({ error, errorPosition, wouldRefuse }: FileReport): Annotation[] {
  if (error !== undefined) {
    return [{ level: "error", site: errorPosition, title: "Not processed", lines: [error] }];
  }
  return wouldRefuse === undefined
    ? []
    : [{ level: "warning", title: "A real run would refuse", lines: [wouldRefuse] }];
}

function blockerAnnotation(group: BlockerGroup, verbose: boolean): Annotation {
  const places = placesBlockedBy(group).flatMap((place) => [
    ["Blocks", placeOf(place.path, place), place.component, amountOf(place), uncheckedMark(place)]
      .filter(Boolean)
      .join("  "),
    ...(verbose ? place.route : []).map((step) => `  via ${placeOf(step.path, step)}  ${step.text}`),
  ]);
  const { code, own } = group;
  const title = own
    ? titleOf(code, own, "skipped", amountOf(group), uncheckedMark(own))
    : [code, amountOf(group)].filter(Boolean).join(": ");
  return { level: "notice", site: group, title, lines: [...adviceLines(group), ...places] };
}

function titleOf(label: string, site: Pick<Place, "component">, ...states: (string | undefined)[]): string {
  const state = states.filter(Boolean).join(", ");
  const names = namesOf(site).join(" ");
  return `${label}${state ? ` (${state})` : ""}${names ? `: ${names}` : ""}`;
}

function changeLines(change: Change): string[] {
  const { before, after } = previewOf(change);
  const trusted = (change.trusted ?? []).map(({ path, line, text }) => `Relies on ${path}:${line}  ${text}`);
  return [before && `- ${before}`, after && `+ ${after}`, noteOf(change) ?? "", ...trusted].filter(Boolean);
}

function command(path: string, { level, site, title, lines }: Annotation): string {
  // The name has to match the file, so it keeps the characters that are harmless once encoded.
  const file = replaceHidden(path, (run) => (/^[\r\n\t]$/.test(run) ? run : unicodeEscapes(run)));
  const properties = [
    `file=${escapeProperty(file)}`,
    ...(site ? [`line=${site.line}`, `col=${site.column}`] : []),
    `title=${escapeProperty(withoutLogCommands(visible(title)))}`,
  ];
  const message = withoutLogCommands(lines.map(visible).join("\n"));
  return `::${level} ${properties.join(",")}::${message.replace(/[%\n]/g, encodeURIComponent)}`;
}

function escapeProperty(value: string): string {
  return value.replace(/[%\r\n:,]/g, encodeURIComponent);
}
