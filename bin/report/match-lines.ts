import { diffArrays } from "diff";

/** The index of one unchanged line in the old and in the new text. */
export type Match = readonly [before: number, after: number];

/** Myers' search is quadratic in the number of edits. Past this many, a stretch counts as replaced. */
const MAX_EDITS = 500;

/**
 * The lines that two texts share, in order. Lines that occur once on each side split the texts into short
 * stretches, so thousands of edits in one file cost no more than a few in each of a thousand files.
 * On its own, `structuredPatch` from `diff` takes over a hundred times as long for a file with 2,000 sites.
 */
export function matchLines(before: string[], after: string[]): Match[] {
  const matches: Match[] = [];
  let [beforeStart, afterStart] = [0, 0];
  const matchUpTo = (beforeEnd: number, afterEnd: number): void => {
    if (beforeStart === beforeEnd || afterStart === afterEnd) return;
    const stretch = matchStretch(before.slice(beforeStart, beforeEnd), after.slice(afterStart, afterEnd));
    for (const [old, next] of stretch) matches.push([beforeStart + old, afterStart + next]);
  };
  for (const anchor of longestRisingRun(uniqueMatches(before, after))) {
    matchUpTo(...anchor);
    matches.push(anchor);
    [beforeStart, afterStart] = [anchor[0] + 1, anchor[1] + 1];
  }
  matchUpTo(before.length, after.length);
  return matches;
}

function uniqueMatches(before: string[], after: string[]): Match[] {
  const inAfter = uniqueLines(after);
  return [...uniqueLines(before)].flatMap(([line, index]): Match[] => {
    const afterIndex = inAfter.get(line);
    return afterIndex === undefined ? [] : [[index, afterIndex]];
  });
}

function uniqueLines(lines: string[]): Map<string, number> {
  const indexes = new Map<string, number>();
  const repeated = new Set<string>();
  lines.forEach((line, index) => (indexes.has(line) ? repeated.add(line) : indexes.set(line, index)));
  for (const line of repeated) indexes.delete(line);
  return indexes;
}

interface Run {
  last: Match;
  rest: Run | undefined;
}

/** Drops the fewest matches (moved lines) that leave the rest in order on both sides. */
function longestRisingRun(matches: Match[]): Match[] {
  // For each length, the run of that length which ends lowest.
  const runs: Run[] = [];
  for (const match of matches) {
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (runs[middle]!.last[1] < match[1]) low = middle + 1;
      else high = middle;
    }
    runs[low] = { last: match, rest: runs[low - 1] };
  }
  const longest: Match[] = [];
  for (let run = runs.at(-1); run; run = run.rest) longest.push(run.last);
  return longest.reverse();
}

function matchStretch(before: string[], after: string[]): Match[] {
  // A line that the other side lacks cannot match, and most rewritten lines are of that kind.
  const [old, next] = [linesAlsoIn(before, after), linesAlsoIn(after, before)];
  const parts = diffArrays(old, next, { comparator: (a, b) => a.text === b.text, maxEditLength: MAX_EDITS });
  const matches: Match[] = [];
  let [oldAt, nextAt] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    if (added) nextAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) matches.push([old[oldAt++]!.index, next[nextAt++]!.index]);
  }
  return matches;
}

function linesAlsoIn(lines: string[], others: string[]): { text: string; index: number }[] {
  const known = new Set(others);
  return lines.map((text, index) => ({ text, index })).filter(({ text }) => known.has(text));
}
