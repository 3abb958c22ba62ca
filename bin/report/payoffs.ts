import { displayPath } from "../../project/paths";
import type { TransformOptions } from "../../transforms/plan/options";
import type { Change, Payoff } from "../../transforms/plan/result";
import { compareText, groupBy } from "../../transforms/syntax/collections";
import type { FileReport } from "./model";
import { count } from "./wording";

const MAX_NAMED_COMPONENTS = 3;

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

export function payoffLabel({ payoff, blockedBy }: Change): string {
  return blockedBy ? `blocked by ${blockedBy.join(", ")}` : (payoff ?? "");
}

/** What would make more of the wraps pay. */
export function payoffSteps(files: FileReport[], { targets, complete }: TransformOptions): string[] {
  const wraps = wrapsIn(files);
  const blocked = amountWith(wraps, "blocked");
  const reachMemoized = amountWith(wraps, "skips-renders") + blocked;
  const mostAreIdle = amountWith(wraps, "child-not-memoized") > 0 && reachMemoized * 2 < wraps.length;
  const components = componentsWorthMemoizing(wraps);
  return [
    targets !== "memoized" &&
      mostAreIdle &&
      `Most wraps are not seen to save a render. Pass \`--targets memoized\` to wrap only for memoized children.`,
    !complete &&
      blocked > 0 &&
      `Pass \`--complete\` to stabilise the other props that block ${count(blocked, "wrap")}.`,
    components.length > 0 && `React.memo would make the most wraps pay on ${components.join(", ")}.`,
  ].filter((step) => step !== false);
}

function componentsWorthMemoizing(wraps: Change[]): string[] {
  const children = groupBy(
    wraps.flatMap(({ paysWithMemoOn }) => paysWithMemoOn ?? []),
    ({ component, path }) => `\`${component}\` in \`${displayPath(path)}\``,
  );
  return [...children]
    .sort(([name, own], [otherName, other]) => other.length - own.length || compareText(name, otherName))
    .slice(0, MAX_NAMED_COMPONENTS)
    .map(([name, own]) => `${name} (${count(own.length, "wrap")})`);
}
