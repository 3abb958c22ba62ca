import { posix } from "node:path";
import type { Change, Finding, Place, Skip } from "../../transforms/plan/result";
import type { Position } from "../../transforms/syntax/source-error";
import type { Report } from "./model";
import { shorten } from "./safe-text";

const PREVIEW_LENGTH = 100;
const PREVIEW_LEAD = 20;

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Recorded re-renders, and the milliseconds that they took. */
export type Amount = Pick<Skip, "renders" | "time">;

export function sumOf(amounts: Amount[]): Amount {
  const total = (field: keyof Amount): number | undefined =>
    amounts.reduce((sum, amount) => sum + (amount[field] ?? 0), 0) || undefined;
  return { renders: total("renders"), time: total("time") };
}

/** "12 ms in 40 renders", as far as the profile tells. */
export function amountOf({ renders, time }: Amount): string {
  return [time && milliseconds(time), renders && count(renders, "render")].filter(Boolean).join(" in ");
}

export function milliseconds(time: number): string {
  return `${time < 10 ? Number(time.toPrecision(2)) : Math.round(time)} ms`;
}

/** `path:line:column`, which terminals and editors turn into a link. */
export function placeOf(path: string, position: Position | undefined): string {
  return position ? `${path}:${position.line}:${position.column}` : path;
}

/** The component and the key, as far as the site has them. */
export function namesOf(site: Pick<Place, "component"> & { key?: string | null }): string[] {
  return [site.component, site.key].filter((name) => typeof name === "string");
}

export function noteOf(change: Change): string | undefined {
  if (!change.unwrapped || /memoiz/i.test(change.note ?? "")) return change.note;
  return ["This value lost its memoization.", change.note].filter(Boolean).join(" ");
}

export function adviceLines({ message, remedy }: Pick<Skip, "message" | "remedy">): string[] {
  return [message, `Remedy: ${remedy}`];
}

export function repairOf(finding: Finding, report: Report): string | undefined {
  if (finding.fixed) return report.dry ? "would be fixed" : "fixed";
  return finding.fixable ? "fixable with --fix" : undefined;
}

/** A change's two sides as one short line each, starting near where they differ. */
export function previewOf(change: Change): { before: string; after: string } {
  const before = onOneLine(change.before);
  const after = onOneLine(change.after);
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const isLong = Math.max(before.length, after.length) > PREVIEW_LENGTH;
  const preview = (side: string): string =>
    shorten(
      isLong && shared > 2 * PREVIEW_LEAD ? `…${side.slice(shared - PREVIEW_LEAD)}` : side,
      PREVIEW_LENGTH,
    );
  return { before: preview(before), after: preview(after) };
}

/** Joins lines as a formatter would: no gap inside round or square brackets, no trailing comma. */
function onOneLine(code: string): string {
  return code
    .trim()
    .replace(/[ \t\r\n]+/g, (gap) => (/[\r\n]/.test(gap) ? "\n" : " "))
    .replace(/(?<=[([])\n|,?\n(?=[)\]])|,(?=\n\})/g, "")
    .replaceAll("\n", " ");
}

/** Git and GitHub count from the repository's root, wherever the command ran. */
export function pathFromGitRoot(path: string, report: Report): string {
  return posix.join(report.pathFromGitRoot, path);
}

export function comparePlaces(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
