import { SKIP_REASONS } from "../../transforms/plan/reasons";
import type { Place } from "../../transforms/plan/result";
import { verdictItems } from "../verify/wording";
import { type BlockerSection, blockerSections } from "./blocker-sections";
import { type BlockerGroup, groupsByBlocker, groupTrusted } from "./blockers";
import { readableHunks, rewrittenFiles } from "./file-diffs";
import { groupSkips, groupUnchecked, type SkipGroup } from "./groups";
import { fitIntoComment, type Kind, type Part } from "./markdown-fit";
import { collapsible, diffBlock, htmlCode, inlineCode, sentence } from "./markdown-text";
import type { FormatOptions, Report } from "./model";
import { savingLabel } from "./payoffs";
import { summaryOf, verdictOf } from "./summary";
import { count, namesOf, noteOf, placeOf, repairOf } from "./wording";

/** How much of one file's diff is shown once the whole report is too long. */
const MAX_CROWDED_DIFF_LENGTH = 8_000;

/** A pull request comment. */
export function formatMarkdown(report: Report, { verbose }: FormatOptions): string {
  return fitIntoComment(partsOf(report, verbose));
}

function partsOf(report: Report, verbose: boolean): Part[] {
  const diffs = rewrittenFiles({ ...report, setup: [] }).map(({ path, rewrite }) =>
    diffPart(path, readableHunks(rewrite)),
  );
  const totals = summaryOf(report);
  const verdict = verdictOf(report) ?? totals.shift();
  const details = totals.map((total) => `- ${total}\n`).join("");
  return [
    // The action finds its earlier comment by this heading.
    { text: `## inline-memo-codemod ${report.command}\n\n**${verdict}**\n${details && `\n${details}`}` },
    ...section("Wraps that skip renders", payingItems(report)),
    ...section("Verification", verdictParts(report)),
    ...section("Errors", errorItems(report)),
    ...section("A real run would refuse", refusedItems(report)),
    ...section("Findings", findingItems(report)),
    ...section("Not type-checked", uncheckedItems(report)),
    ...section("Taken on trust", trustItems(report)),
    ...section("Notes", noteItems(report)),
    ...section("Changes", diffs),
    ...section(
      "Runtime set-up",
      report.setup.map(({ action, path }) => item("runtime file", [`${action} ${inlineCode(path)}`])),
    ),
    ...(groupsByBlocker(report)
      ? section(
          "Blockers",
          blockerSections(report).map((blocked) => blockerPart(blocked, verbose)),
        )
      : section("Skipped", groupSkips(report).flatMap(skipParts))),
    ...section(
      "Next",
      report.nextSteps.map((step) => item("next step", [sentence(step)])),
    ),
  ];
}

function section(heading: string, parts: Part[]): Part[] {
  return parts.length > 0 ? [{ text: `\n### ${heading}\n\n` }, ...parts] : [];
}

function item(kind: Kind, pieces: (string | false)[]): Part {
  return { kind, text: bullet(0, pieces) };
}

function bullet(depth: number, pieces: (string | false)[]): string {
  return `${"  ".repeat(depth)}- ${pieces.filter(Boolean).join(" — ")}\n`;
}

function place(path: string, site: Omit<Place, "transform">): string {
  return [placeOf(path, site), ...namesOf(site)].map(inlineCode).join(" ");
}

/** These change when something renders, so a reviewer looks at them first. */
function payingItems(report: Report): Part[] {
  return report.files.flatMap(({ path, changes }) =>
    changes
      .filter(({ payoff }) => payoff === "skips-renders")
      .map((change) => item("render-skipping site", [place(path, change), savingLabel(change)])),
  );
}

function verdictParts({ verification }: Report): Part[] {
  return verdictItems(verification).map(({ site, label, message }) =>
    item("note", [place(site.path, site), `**${label}**`, sentence(message)]),
  );
}

function errorItems(report: Report): Part[] {
  return report.files.flatMap(({ path, error, errorPosition }) =>
    error === undefined ? [] : item("error", [inlineCode(placeOf(path, errorPosition)), sentence(error)]),
  );
}

function refusedItems(report: Report): Part[] {
  return report.files.flatMap(({ path, wouldRefuse }) =>
    wouldRefuse === undefined ? [] : item("refused file", [inlineCode(path), sentence(wouldRefuse)]),
  );
}

function uncheckedItems(report: Report): Part[] {
  return groupUnchecked(report).flatMap(({ cause, sites }) =>
    sites.map((site) =>
      item("unchecked site", [place(site.path, site), "reason" in site && "skipped", `**${cause}**`]),
    ),
  );
}

function findingItems(report: Report): Part[] {
  return report.files.flatMap(({ path, findings }) =>
    findings.map((finding) => {
      const repair = repairOf(finding, report);
      return item("finding", [
        place(path, finding),
        `**${finding.reason}**${repair ? ` (${repair})` : ""}`,
        `${sentence(finding.message)} Remedy: ${sentence(finding.remedy)}`,
      ]);
    }),
  );
}

function noteItems(report: Report): Part[] {
  return report.files.flatMap(({ path, changes }) =>
    changes.flatMap((change) => {
      const note = noteOf(change);
      return note ? item("note", [place(path, change), sentence(note)]) : [];
    }),
  );
}

function trustItems(report: Report): Part[] {
  return groupTrusted(report).map(({ path, line, text, changes }) =>
    item("trusted comment", [
      inlineCode(`${path}:${line}`),
      inlineCode(text),
      `allows ${changes.map((change) => place(change.path, change)).join(", ")}`,
    ]),
  );
}

function blockerPart({ heading, kinds, places }: BlockerSection, verbose: boolean): Part {
  const readLines = (read: BlockerGroup): string[] => [
    bullet(2, [
      read.own ? place(read.path, read.own) : inlineCode(placeOf(read.path, read)),
      sentence(read.message),
    ]),
    ...(verbose ? read.places.flatMap(({ route }) => route) : []).map((step) =>
      bullet(3, [`via ${inlineCode(placeOf(step.path, step))}`, inlineCode(step.text)]),
    ),
  ];
  const lines = [
    bullet(0, [heading]),
    ...kinds.flatMap(({ code, remedy, blockers }) => [
      bullet(1, [`**${code}**`, `Remedy: ${sentence(remedy)}`]),
      ...blockers.flatMap(readLines),
    ]),
    ...places.map((blocked) => bullet(1, [`Blocks ${place(blocked.path, blocked)}`, blocked.details])),
  ];
  return { kind: "blocker section", text: lines.join("") };
}

function skipParts({ reason, skips }: SkipGroup): Part[] {
  // The table's wording, not a site's: what is always kept must have a known length.
  const { message, remedy } = SKIP_REASONS[reason];
  const summary = `<b>${reason}</b>: ${count(skips.length, "site")}`;
  return [
    {
      text: `<details><summary>${summary}</summary>\n\n${sentence(message)} Remedy: ${sentence(remedy)}\n\n`,
    },
    ...skips.map((skip) =>
      item("skipped site", [
        place(skip.path, skip),
        skip.message !== message && sentence(skip.message),
        skip.remedy !== remedy && `Remedy: ${sentence(skip.remedy)}`,
      ]),
    ),
    { text: "\n</details>\n" },
  ];
}

function diffPart(path: string, lines: string[]): Part {
  const kind = "file diff";
  const marked = (mark: string): number => lines.filter((line) => line.startsWith(mark)).length;
  const summary = `${htmlCode(path)} +${marked("+")} −${marked("-")}`;
  const text = collapsible(summary, diffBlock(lines));
  let length = 0;
  const fitting = lines.findIndex((line) => (length += line.length + 1) > MAX_CROWDED_DIFF_LENGTH);
  if (fitting < 0) return { kind, text };
  const rest = `Left out: the last ${count(lines.length - fitting, "line")} of this diff.`;
  return { kind, text, cut: collapsible(summary, `${diffBlock(lines.slice(0, fitting))}\n\n${rest}`) };
}
