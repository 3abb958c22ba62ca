import { SKIP_REASONS } from "../../transforms/plan/reasons";
import type { Place } from "../../transforms/plan/result";
import { readableHunks, rewrittenFiles } from "./file-diffs";
import { groupSkips, groupUnchecked, type SkipGroup } from "./groups";
import { collapsible, diffBlock, htmlCode, inlineCode, sentence } from "./markdown-text";
import type { Report } from "./model";
import { summaryOf, verdictOf } from "./summary";
import { count, namesOf, noteOf, placeOf, repairOf } from "./wording";

/** The longest comment that GitHub takes. */
const MAX_LENGTH = 65_536;
const ROOM_FOR_OMISSIONS = 500;
/** How much of one file's diff is shown once the whole report is too long. */
const MAX_CROWDED_DIFF_LENGTH = 8_000;

/** What may be left out, most important first. */
const KINDS = [
  "next step",
  "error",
  "refused file",
  "finding",
  "unchecked site",
  "render-skipping site",
  "note",
  "file diff",
  "runtime file",
  "skipped site",
] as const;
type Kind = (typeof KINDS)[number];

interface Part {
  text: string;
  /** A part with no kind is always kept. */
  kind?: Kind;
  /** A shorter form of `text`. */
  cut?: string;
}

/** A pull request comment. */
export function formatMarkdown(report: Report): string {
  const parts = partsOf(report);
  const length = parts.reduce((sum, { text }) => sum + text.length, 0);
  if (length <= MAX_LENGTH) return join(parts);

  const shortened = parts.map((part) => ({ ...part, text: part.cut ?? part.text }));
  const kept = partsThatFit(shortened, MAX_LENGTH - ROOM_FOR_OMISSIONS);
  const shown = shortened.filter((part) => kept.has(part));
  const dropped = shortened.filter((part) => !kept.has(part));
  return join(shown.toSpliced(1, 0, omissions(shown, dropped)));
}

function join(parts: Part[]): string {
  return parts.map(({ text }) => text).join("");
}

function partsOf(report: Report): Part[] {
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
    ...section("Errors", errorItems(report)),
    ...section("A real run would refuse", refusedItems(report)),
    ...section("Findings", findingItems(report)),
    ...section("Not type-checked", uncheckedItems(report)),
    ...section("Notes", noteItems(report)),
    ...section("Changes", diffs),
    ...section(
      "Runtime set-up",
      report.setup.map(({ action, path }) => item("runtime file", [`${action} ${inlineCode(path)}`])),
    ),
    ...section("Skipped", groupSkips(report).flatMap(skipParts)),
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
  return { kind, text: `- ${pieces.filter(Boolean).join(" — ")}\n` };
}

function place(path: string, site: Place): string {
  return [placeOf(path, site), ...namesOf(site)].map(inlineCode).join(" ");
}

/** These change when something renders, so a reviewer looks at them first. */
function payingItems(report: Report): Part[] {
  return report.files.flatMap(({ path, changes }) =>
    changes
      .filter(({ payoff }) => payoff === "skips-renders")
      .map((change) => item("render-skipping site", [place(path, change)])),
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

function omissions(shown: Part[], dropped: Part[]): Part {
  const cutDiffs = shown.filter(({ cut }) => cut !== undefined).length;
  const missing = KINDS.flatMap((kind) => {
    const amount = dropped.filter((part) => part.kind === kind).length;
    return amount > 0 ? count(amount, kind) : [];
  });
  if (cutDiffs > 0) missing.push(`the end of ${count(cutDiffs, "long diff")}`);
  return {
    text:
      `\n> **Left out** to fit GitHub's limit for a comment: ${missing.join(", ")}. ` +
      "`--format diff` gives every change, and `--format text --verbose` lists every site.\n",
  };
}

/**
 * Chooses whole parts that fit in `room`. Every kind gets an equal share first, so that a flood of one
 * cannot push out the rest; what remains goes to the kinds in their order.
 */
function partsThatFit(parts: Part[], room: number): Set<Part> {
  const kept = new Set<Part>();
  const keep = (kind: Kind | undefined, allowance: number): number => {
    let used = 0;
    for (const part of parts) {
      if (part.kind !== kind || kept.has(part) || used + part.text.length > allowance) continue;
      kept.add(part);
      used += part.text.length;
    }
    return used;
  };
  let left = room - keep(undefined, Infinity);
  const share = left / KINDS.length;
  for (const kind of KINDS) left -= keep(kind, share);
  for (const kind of KINDS) left -= keep(kind, left);
  return kept;
}
