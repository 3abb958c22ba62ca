import type { Blocker } from "./blockers";
import { SKIP_REASONS, type SkipReason } from "./reasons";

/** Giving up on a site, as a result. */
export class Refusal {
  constructor(
    readonly reason: SkipReason,
    readonly message: string,
    readonly remedy: string = SKIP_REASONS[reason].remedy,
    readonly blockers: Blocker[] = [],
  ) {}
}

/** `detail` is a sentence about this site that names the cause. */
export const refuse = (reason: SkipReason, detail?: string): Refusal =>
  new Refusal(reason, detail ?? SKIP_REASONS[reason].message);

/** Source text on one line, and short. */
export function excerpt(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > 60 ? `${[...line].slice(0, 59).join("")}…` : line;
}

/** Source text for a message. */
export const quote = (code: string): string => `\`${excerpt(code)}\``;
