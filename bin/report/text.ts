import { createColors } from "picocolors";
import type { Change, Finding, Place, Skip } from "../../transforms/plan/result";
import { verdictItems } from "../verify/wording";
import { groupsByBlocker } from "./blockers";
import { groupSkips, uncheckedMark } from "./groups";
import type { FileReport, FormatOptions, Report } from "./model";
import { payoffLabel } from "./payoffs";
import { visible, withoutLogCommands } from "./safe-text";
import { summaryOf } from "./summary";
import { blockerLines, type Colors, indented, routesOf, trustLines } from "./text-blockers";
import { adviceLines, comparePlaces, namesOf, noteOf, placeOf, previewOf, repairOf } from "./wording";

/** The report for a person at a terminal. */
export function formatText(report: Report, options: FormatOptions): string {
  const colors = createColors(options.color);
  const { verbose } = options;
  // Whoever leaves the library has to deal with every remaining site.
  const listsSkips = verbose || report.command === "from-inline";
  const isListed = (skip: Skip): boolean => !groupsByBlocker(report) && (listsSkips || !!skip.unchecked);
  const paragraphs = [
    ...report.files.map((file) =>
      fileLines({ ...file, skipped: file.skipped.filter(isListed) }, report, verbose, colors),
    ),
    section(
      colors.bold("Runtime set-up"),
      report.setup.map(({ action, path }) => `${action} ${visible(path)}`),
    ),
    section(colors.bold("Taken on trust"), trustLines(report, colors)),
    groupsByBlocker(report)
      ? section(
          colors.bold("Blockers") + (verbose ? "" : colors.dim(" (--verbose gives the route to each)")),
          blockerLines(report, verbose, colors),
        )
      : section(
          colors.bold("Skipped") + (listsSkips ? "" : colors.dim(" (--verbose lists each site)")),
          skipCountLines(report, colors),
        ),
    section(colors.bold("Verification"), verdictLines(report, colors)),
    summaryOf(report).map((sentence) => colors.bold(sentence)),
    section(colors.bold("Next"), report.nextSteps.map(visible)),
  ];
  const text = paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
  return withoutLogCommands(text);
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [heading, ...indented(lines)] : [];
}

function fileLines(file: FileReport, report: Report, verbose: boolean, colors: Colors): string[] {
  const entry = (site: Place, label: string, details: string[]): { site: Place; lines: string[] } => {
    const heading = [colors.cyan(visible(placeOf(file.path, site))), ...namesOf(site).map(visible), label];
    return { site, lines: [heading.filter(Boolean).join("  "), ...indented(details)] };
  };
  const marked = (site: Change | Skip, label: string): string =>
    [label, site.unchecked && colors.yellow(`${uncheckedMark(site)}`)].filter(Boolean).join("  ");
  const entries = [
    ...file.findings.map((found) =>
      entry(found, findingLabel(found, report, colors), adviceLines(found).map(visible)),
    ),
    ...file.changes.map((change) =>
      entry(
        change,
        marked(change, payoffLabel(change) && colors.dim(visible(payoffLabel(change)))),
        changeLines(change, colors),
      ),
    ),
    ...file.skipped.map((skip) =>
      entry(skip, marked(skip, colors.yellow(`skipped: ${skip.reason}`)), [
        ...adviceLines(skip).map(visible),
        ...(verbose ? routesOf(skip, colors) : []),
      ]),
    ),
  ].sort((a, b) => comparePlaces(a.site, b.site));
  return section(colors.underline(visible(file.path)), [
    ...errorLines(file, colors),
    ...(file.wouldRefuse === undefined
      ? []
      : [`${colors.yellow("would be refused")}  ${visible(file.wouldRefuse)}`]),
    ...entries.flatMap(({ lines }) => lines),
  ]);
}

function verdictLines({ verification }: Report, colors: Colors): string[] {
  return verdictItems(verification).flatMap(({ site, label, message }) => [
    [
      colors.cyan(visible(placeOf(site.path, site))),
      ...namesOf(site).map(visible),
      colors.yellow(label),
    ].join("  "),
    ...indented([visible(message)]),
  ]);
}

function errorLines({ path, error, errorPosition }: FileReport, colors: Colors): string[] {
  if (error === undefined) return [];
  const place = errorPosition ? `${colors.cyan(visible(placeOf(path, errorPosition)))}  ` : "";
  return [`${place}${colors.red("error")}  ${visible(error)}`];
}

function changeLines(change: Change, colors: Colors): string[] {
  const { before, after } = previewOf(change);
  const note = noteOf(change);
  return [
    before && colors.red(`- ${visible(before)}`),
    after && colors.green(`+ ${visible(after)}`),
    note ? colors.yellow(`Note: ${visible(note)}`) : "",
  ].filter(Boolean);
}

function findingLabel(finding: Finding, report: Report, colors: Colors): string {
  const reason = (finding.fixed ? colors.green : colors.red)(finding.reason);
  const repair = repairOf(finding, report);
  return repair ? `${reason} (${repair})` : reason;
}

function skipCountLines(report: Report, colors: Colors): string[] {
  const groups = groupSkips(report);
  const countWidth = Math.max(...groups.map(({ skips }) => String(skips.length).length));
  return groups.flatMap(({ reason, skips, message, remedy }) => [
    `${String(skips.length).padStart(countWidth)} ${colors.yellow(reason)}: ${visible(message)}`,
    `${" ".repeat(countWidth)} ${colors.dim(`Remedy: ${visible(remedy)}`)}`,
  ]);
}
