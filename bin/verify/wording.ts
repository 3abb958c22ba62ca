import { count } from "../report/wording";
import type { Site, Verdict, Verification } from "./verification";

const LABELS = { verified: "verified", "not-exercised": "not exercised", "taken-back": "taken back" };

export interface VerdictItem {
  site: Site;
  /** Such as "taken back, with 2 more sites". */
  label: string;
  /** It may hold text of the user's. */
  message: string;
}

/** What a report lists, the worst first. Of a migration, it leaves the verified files to the totals. */
export function verdictItems(verification: Verification | undefined): VerdictItem[] {
  const itemsOf = ({ sites, status, message, renders }: Verdict): VerdictItem[] => {
    const [site] = sites;
    if (!site || (status === "verified" && !renders)) return [];
    if (status === "not-exercised") {
      return sites.map((one) => ({ site: one, label: LABELS[status], message }));
    }
    const others = sites.length > 1 ? `, with ${count(sites.length - 1, "more site")}` : "";
    return [{ site, label: LABELS[status] + others, message }];
  };
  return (["taken-back", "not-exercised", "verified"] as const).flatMap((status) =>
    (verification?.verdicts ?? []).filter((verdict) => verdict.status === status).flatMap(itemsOf),
  );
}

/** Sentences that hold no text of the user's. */
export function verificationTotals(verification: Verification | undefined): string[] {
  if (!verification) return [];
  const { runs, seconds, verdicts, reach, renders, time } = verification;
  const parts = Object.entries(LABELS).flatMap(([status, label]) => {
    const sites = verdicts.filter((verdict) => verdict.status === status).flatMap((verdict) => verdict.sites);
    return sites.length > 0 || status === "verified" ? `${count(sites.length, "change")} ${label}` : [];
  });
  return [
    `${count(runs, "run")} in ${seconds} s${verdicts.length > 0 ? `: ${parts.join(", ")}` : ""}.`,
    reach && reachSentence(reach),
    renders && `Measured re-renders: ${renders.before} before, ${renders.after} after${growthOf(renders)}.`,
    time &&
      `Measured time in re-renders: ${time.before} ms before, ${time.after} ms after` +
        (time.isNoise ? ", which is within the noise." : `${growthOf(time)}.`),
  ].filter((sentence) => sentence !== undefined);
}

function reachSentence({
  steps,
  comparedSteps,
  values,
  comparedValues,
}: NonNullable<Verification["reach"]>): string {
  if (comparedValues === 0) return "No page could be compared, so only the command's exit code counted.";
  const compared = `Compared ${comparedSteps} of ${count(steps, "step")}`;
  if (comparedValues === values) return `${compared}, and all that the pages showed at those.`;
  const share = Math.floor((100 * comparedValues) / values);
  return `${compared}, and ${share}% of what the pages showed. The rest varies from run to run.`;
}

function growthOf({ before, after }: { before: number; after: number }): string {
  const percent = before > 0 ? Math.trunc((100 * (after - before)) / before) : 0;
  return percent === 0 ? "" : ` (${percent > 0 ? "+" : "-"}${Math.abs(percent)}%)`;
}

export function adviseOnTakenBack(verification: Verification | undefined, command: string): string[] {
  const didHarm = verification?.verdicts.some(({ reason }) => reason && reason !== "saves-no-render");
  if (!didHarm) return [];
  const how =
    command === "optimize" ? "Put `// inline-memo-ignore` above each" : "Leave those files out with --ignore";
  return [`A run without --verify would make the changes that were taken back. ${how}.`];
}
