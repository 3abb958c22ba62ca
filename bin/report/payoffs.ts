import type { TransformOptions } from "../../transforms/plan/options";
import type { Change, Payoff } from "../../transforms/plan/result";
import type { FileReport, Report } from "./model";
import { amountOf, count, milliseconds, sumOf } from "./wording";

const wrapsIn = (files: FileReport[]): Change[] =>
  files.flatMap(({ changes }) => changes).filter(({ payoff }) => payoff);

const amountWith = (wraps: Change[], verdict: Payoff["payoff"]): number =>
  wraps.filter(({ payoff }) => payoff === verdict).length;

/** The verdicts, counted in one sentence. */
export function payoffTotals(files: FileReport[]): string | false {
  const wraps = wrapsIn(files);
  const part = (verdict: Payoff["payoff"], words: string): string | false =>
    amountWith(wraps, verdict) > 0 && `${amountWith(wraps, verdict)} ${words}`;
  const paying = amountWith(wraps, "skips-renders");
  const parts = [
    `${paying} ${paying === 1 ? "skips" : "skip"} renders`,
    part("blocked", "blocked by other props"),
    part("child-not-memoized", "on a child that is not memoized"),
    part("unknown", "on an unknown child"),
  ];
  return wraps.length > 0 && `Of ${count(wraps.length, "wrap")}: ${parts.filter(Boolean).join(", ")}.`;
}

export function savingLabel(change: Change): string {
  const amount = amountOf(change);
  return amount && `should save ${amount}`;
}

export function payoffLabel(change: Change): string {
  const { payoff = "", blockedBy } = change;
  return savingLabel(change) || (blockedBy ? `blocked by ${blockedBy.join(", ")}` : payoff);
}

/** What would make more of the wraps pay. */
export function payoffSteps(files: FileReport[], { targets, complete }: TransformOptions): string[] {
  const wraps = wrapsIn(files);
  const blocked = amountWith(wraps, "blocked");
  const reachMemoized = amountWith(wraps, "skips-renders") + blocked;
  const mostAreIdle = amountWith(wraps, "child-not-memoized") > 0 && reachMemoized * 2 < wraps.length;
  return [
    targets !== "memoized" &&
      mostAreIdle &&
      "Most wraps are not seen to save a render. Pass `--targets memoized` to wrap only for memoized children.",
    !complete &&
      blocked > 0 &&
      `Pass \`--complete\` to stabilise the other props that block ${count(blocked, "wrap")}.`,
    wraps.length > 0 &&
      amountWith(wraps, "skips-renders") === 0 &&
      "To make the app faster, record it with `inline-memo-codemod/record` and run `optimize <paths> --profile <path>`.",
  ].filter((step) => step !== false);
}

/** What `optimize` expects of its changes. Time comes first, as renders differ in cost. */
export function savingTotals({ files, summary }: Report): string | undefined {
  const { recordedRenders, recordedTime } = summary;
  const { renders, time } = sumOf(files.flatMap(({ changes }) => changes));
  const share = (part: number, whole: number): string => `${Math.round((100 * part) / whole)}%`;
  const savings = [
    time &&
      recordedTime &&
      `${milliseconds(time)} of the recorded ${milliseconds(recordedTime)} (${share(time, recordedTime)})`,
    renders &&
      recordedRenders &&
      `${renders} of the ${recordedRenders} recorded re-renders (${share(renders, recordedRenders)})`,
  ].filter(Boolean);
  return savings.length > 0 ? `The changes should save ${savings.join(", and ")}.` : undefined;
}
