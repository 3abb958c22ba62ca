import { diffArrays } from "diff";
import { decode } from "../files/encoding";
import type { Report, Rewrite } from "./model";

export interface RewrittenFile {
  path: string;
  rewrite: Rewrite;
}

const CONTEXT = 3;
/** Myers' search is quadratic in the number of edits. Past this many, the whole file counts as replaced. */
const MOST_EDITS = 5000;

/** Old lines `from` up to `to` become new lines `newFrom` up to `newTo`. */
interface Edit {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

/** Every file that a real run writes: the sources, then the runtime set-up. */
export function rewrittenFiles(report: Report): RewrittenFile[] {
  const sources = report.files.flatMap(({ path, status, rewrite }) =>
    status === "changed" && rewrite ? { path, rewrite } : [],
  );
  return [...sources, ...report.setup].filter(
    ({ rewrite: { before, after } }) => !before || !after || Buffer.compare(before, after) !== 0,
  );
}

/** Hunks with one character for each byte, so that any encoding passes through untouched. */
export function exactHunks({ before, after }: Rewrite): string[] {
  return hunkLines(Buffer.from(before ?? []).toString("latin1"), Buffer.from(after ?? []).toString("latin1"));
}

/** Hunks for reading: decoded, and without the BOM and the `\r` of a CRLF. */
export function readableHunks({ before, after }: Rewrite): string[] {
  const textOf = (bytes: Uint8Array | null): string => decode(Buffer.from(bytes ?? [])).text;
  return hunkLines(textOf(before), textOf(after)).map((line) => line.replace(/\r$/, ""));
}

/** The hunks of a unified diff, one line each. Only `\n` ends a line, as in git, so a `\r` stays in it. */
function hunkLines(beforeText: string, afterText: string): string[] {
  const [before, after] = [splitLines(beforeText), splitLines(afterText)];
  return groupNearby(findEdits(before, after)).flatMap((edits) => hunk(edits, before, after));
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function findEdits(before: string[], after: string[]): Edit[] {
  const edits: Edit[] = [];
  let [from, newFrom] = [0, 0];
  for (const [to, newTo] of [...matchLines(before, after), [before.length, after.length] as const]) {
    if (from < to || newFrom < newTo) edits.push({ from, to, newFrom, newTo });
    [from, newFrom] = [to + 1, newTo + 1];
  }
  return edits;
}

/**
 * The indexes of the lines that stay. Most rewritten lines are on one side only, so they are left out of the search.
 * `structuredPatch` from `diff` does not do that, and is slow on a file with thousands of sites.
 */
function matchLines(before: string[], after: string[]): [before: number, after: number][] {
  const [old, next] = [indexesOfShared(before, after), indexesOfShared(after, before)];
  const comparator = (a: number, b: number): boolean => before[a] === after[b];
  const parts = diffArrays(old, next, { comparator, maxEditLength: MOST_EDITS });
  const matches: [number, number][] = [];
  let [oldAt, nextAt] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    if (added) nextAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) matches.push([old[oldAt++]!, next[nextAt++]!]);
  }
  return matches;
}

function indexesOfShared(lines: string[], others: string[]): number[] {
  const known = new Set(others);
  return lines.flatMap((line, index) => (known.has(line) ? index : []));
}

function groupNearby(edits: Edit[]): Edit[][] {
  const groups: Edit[][] = [];
  for (const edit of edits) {
    const group = groups.at(-1);
    if (group && edit.from - group.at(-1)!.to <= 2 * CONTEXT) group.push(edit);
    else groups.push([edit]);
  }
  return groups;
}

function hunk(edits: Edit[], before: string[], after: string[]): string[] {
  const [first, last] = [edits[0]!, edits.at(-1)!];
  const lead = Math.min(CONTEXT, first.from);
  const trail = Math.min(CONTEXT, before.length - last.to);
  const oldRange = range(first.from - lead, last.to + trail);
  const newRange = range(first.newFrom - lead, last.newTo + trail);
  return [
    `@@ -${oldRange} +${newRange} @@`,
    ...marked(" ", before.slice(first.from - lead, first.from)),
    ...edits.flatMap((edit, index) => [
      ...marked("-", before.slice(edit.from, edit.to)),
      ...marked("+", after.slice(edit.newFrom, edit.newTo)),
      ...marked(" ", before.slice(edit.to, edits[index + 1]?.from ?? edit.to + trail)),
    ]),
  ];
}

/** An empty range names the line before it. */
function range(start: number, end: number): string {
  return `${start === end ? start : start + 1},${end - start}`;
}

function marked(mark: string, lines: string[]): string[] {
  return lines.flatMap((line) =>
    line.endsWith("\n") ? mark + line.slice(0, -1) : [mark + line, "\\ No newline at end of file"],
  );
}
