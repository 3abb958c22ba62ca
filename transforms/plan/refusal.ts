import { SKIP_REASONS, type SkipReason } from "./reasons";

/** Giving up on a site, as a result. */
export class Refusal {
  constructor(
    readonly reason: SkipReason,
    readonly message: string,
    readonly remedy: string = SKIP_REASONS[reason].remedy,
  ) {}
}

/** `detail` is a sentence about this site that names the cause. */
export const refuse = (reason: SkipReason, detail?: string): Refusal =>
  new Refusal(reason, detail ?? SKIP_REASONS[reason].message);

/** Source text for a message: on one line, short, in backticks. */
export function quote(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return `\`${line.length > 60 ? `${[...line].slice(0, 59).join("")}…` : line}\``;
}
