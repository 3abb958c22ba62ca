// Tells a difference in time from the noise between two runs of the same code.
import type { Cost } from "../../record/format";
import { sumOf } from "../../transforms/syntax/collections";

/** A timer's steps and a busy moment account for this much. */
const MIN_MILLISECONDS = 20;
/** How many times the one range must be above the other, with one run on each side, with two, and so on. */
const MIN_RATIOS = [2, 1.3, 1.15, 1.1];
/** With five runs on each side, two ranges stay apart by chance only once in 126 times. */
const MIN_RATIO_OF_MANY = 1.03;

/** Whether the milliseconds of some runs before and some after differ by no more than noise would. */
export function isNoise(before: number[], after: number[]): boolean {
  const runs = Math.min(before.length, after.length);
  if (runs === 0) return true;
  const ratio = MIN_RATIOS[runs - 1] ?? MIN_RATIO_OF_MANY;
  const isAbove = (slow: number[], fast: number[]): boolean =>
    Math.min(...slow) > Math.max(...fast) * ratio && Math.min(...slow) > Math.max(...fast) + MIN_MILLISECONDS;
  return !isAbove(before, after) && !isAbove(after, before);
}

export interface CostChange {
  before: Cost;
  after: Cost;
}

const MIN_SHARE_OF_WORK = 0.1;
/** A component with less time says nothing about the machine's speed. */
const MIN_MILLISECONDS_OF_YARDSTICK = 1;

/**
 * The same question for one recording on each side, from the costs of its components. A difference counts if the
 * numbers of renders account for it, or if it is large and remains when the machine's speed is taken out.
 */
export function isNoiseBetween(components: CostChange[], hasRawTimes: boolean): boolean {
  const before = sumOf(components, (one) => one.before.time);
  const after = sumOf(components, (one) => one.after.time);
  const expected = sumOf(components, (one) => (one.after.renders - one.before.renders) * lowerPriceOf(one));
  const least = Math.max(MIN_MILLISECONDS, Math.min(before, after) * MIN_SHARE_OF_WORK);
  const areBothAbove = (a: number, b: number): boolean => Math.min(a, b) > least;
  if (areBothAbove(expected, after - before) || areBothAbove(-expected, before - after)) return false;
  if (hasRawTimes) return true;
  const atSameSpeed = after / slowdownOf(components);
  return (
    isNoise([before], [after]) || isNoise([before], [atSameSpeed]) || after > before !== atSameSpeed > before
  );
}

/** The milliseconds of one render. */
const priceOf = ({ renders, time }: Cost): number => (renders > 0 ? time / renders : Infinity);

function lowerPriceOf({ before, after }: CostChange): number {
  return before.renders + after.renders > 0 ? Math.min(priceOf(before), priceOf(after)) : 0;
}

/** How many times as long the median component takes for a render. Few components get faster by an edit. */
function slowdownOf(components: CostChange[]): number {
  const ratios = components
    .filter(({ before, after }) => Math.min(before.time, after.time) >= MIN_MILLISECONDS_OF_YARDSTICK)
    .map(({ before, after }) => priceOf(after) / priceOf(before))
    .sort((a, b) => a - b);
  return ratios[Math.floor(ratios.length / 2)] ?? 1;
}
