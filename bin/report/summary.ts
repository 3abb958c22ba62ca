import { verificationTotals } from "../verify/wording";
import { groupUnchecked, uncheckedTotal } from "./groups";
import { hookTotals } from "./hook-share";
import type { Report } from "./model";
import { payoffTotals, savingTotals } from "./payoffs";
import { count } from "./wording";

/** The totals, as sentences that hold no text of the user's. */
export function summaryOf(report: Report): string[] {
  const { command, dry, summary } = report;
  const changes = report.files.flatMap((file) => file.changes);
  const unwrapped = changes.filter((change) => change.unwrapped).length;
  const pruned = changes.filter((change) => change.pruned).length;
  const prunable = [...changes, ...report.files.flatMap((file) => file.skipped)].filter(
    (site) => site.prunable,
  ).length;
  const refused = countRefused(report);
  return [
    command === "check" && findingTotals(report),
    command !== "setup" && (command !== "check" || summary.changed > 0) && changeTotals(report),
    ...hookTotals(report),
    command === "optimize" ? (savingTotals(report) ?? false) : payoffTotals(report.files),
    ...verificationTotals(report.verification),
    unwrapped > 0 && `${count(unwrapped, "value")} ${dry ? "would lose" : "lost"} memoization.`,
    pruned > 0 &&
      `${count(pruned, "call")} needed no hook, and ${dry ? "would be" : pruned === 1 ? "was" : "were"} pruned.`,
    prunable > 0 && `--prune would write ${count(prunable, "call")} as a plain value, with no hook.`,
    ...groupUnchecked(report).map(uncheckedTotal),
    refused > 0 && `A real run would refuse to write ${count(refused, "file")}.`,
    summary.errors > 0 && `${count(summary.errors, "file")} could not be processed.`,
    setupTotals(report),
    summary.stillImporting !== undefined && importTotals(summary.stillImporting, dry),
    dry && "Dry run: nothing was written.",
  ].filter((sentence) => sentence !== false);
}

/** What the changes buy, in one sentence. Undefined where the first total says all. */
export function verdictOf({ command, files, summary }: Report): string | undefined {
  if (summary.recordedRenders !== undefined) return undefined;
  if (command === "check" || summary.changes === 0) return undefined;
  const changes = files.flatMap((file) => file.changes);
  const paying = changes.filter(({ payoff }) => payoff === "skips-renders").length;
  if (paying > 0) {
    return `${paying} of ${count(changes.length, "change")} ${paying === 1 ? "skips" : "skip"} renders.`;
  }
  if (changes.some(({ payoff }) => payoff)) return "No change is seen to skip a render.";
  return changes.some(({ unwrapped }) => unwrapped)
    ? "No change skips a render, and where a value loses its memoization, more may render."
    : "No change skips a render: the same values are memoized, in another form.";
}

export function countRefused({ files }: Report): number {
  return files.filter(({ wouldRefuse }) => wouldRefuse !== undefined).length;
}

function changeTotals({ summary, dry }: Report): string {
  const files = count(summary.files, "file");
  const changes =
    summary.changed === 0
      ? `Nothing to change in ${files}`
      : `${count(summary.changes, "change")} ${dry ? "to make" : "made"} in ${summary.changed} of ${files}`;
  return summary.skipped > 0 ? `${changes}, ${count(summary.skipped, "site")} skipped.` : `${changes}.`;
}

function findingTotals({ files, summary, dry }: Report): string {
  const findings = files.flatMap((file) => file.findings);
  const fixed = findings.filter((finding) => finding.fixed).length;
  const fixable = findings.filter((finding) => finding.fixable && !finding.fixed).length;
  const parts = [
    `${count(summary.files, "file")} checked: ${findings.length > 0 ? count(findings.length, "finding") : "no findings"}`,
    fixed > 0 && `${fixed} ${dry ? "would be fixed" : "fixed"}`,
    fixable > 0 && `${fixable} fixable with --fix`,
  ];
  return `${parts.filter(Boolean).join(", ")}.`;
}

function setupTotals({ command, dry, setup, removes }: Report): string | false {
  if (setup.length === 0) {
    return (
      command === "setup" && (removes ? "There is no runtime to remove." : "The runtime is already set up.")
    );
  }
  const files = count(setup.length, "file");
  return removes
    ? `Removing the runtime ${dry ? "would change" : "changed"} ${files}.`
    : `The runtime set-up ${dry ? "would write" : "wrote"} ${files}.`;
}

function importTotals(files: number, dry: boolean): string {
  const verb = dry ? "would still import" : files > 1 ? "still import" : "still imports";
  return `${files === 0 ? "No file" : count(files, "file")} ${verb} the library.`;
}
