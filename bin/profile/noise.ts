// Tells a difference in time from the noise between two runs of the same code.

/** A timer's steps and a busy moment account for this much. */
const MIN_MILLISECONDS = 20;
/** With so many runs on each side, two ranges rarely stay apart by chance: 1 in 126 times. */
const RUNS_THAT_SHOW_THEIR_SPREAD = 5;
/** By the fewer of the two sides' runs, how many times the one range must be above the other. */
const MIN_RATIOS = [Infinity, 2, 1.3, 1.15, 1.1];
const MIN_RATIO_OF_MANY = 1.03;

/** Whether the milliseconds of some runs before and some after differ by no more than noise would. */
export function isNoise(before: number[], after: number[]): boolean {
  const runs = Math.min(before.length, after.length);
  const ratio = runs < RUNS_THAT_SHOW_THEIR_SPREAD ? (MIN_RATIOS[runs] as number) : MIN_RATIO_OF_MANY;
  const isAbove = (slow: number[], fast: number[]): boolean =>
    Math.min(...slow) > Math.max(...fast) * ratio && Math.min(...slow) > Math.max(...fast) + MIN_MILLISECONDS;
  return !isAbove(before, after) && !isAbove(after, before);
}
