import { count } from "./wording";

/** The longest comment that GitHub takes. */
const MAX_LENGTH = 65_536;
const ROOM_FOR_OMISSIONS = 500;

/** What may be left out, most important first. */
const KINDS = [
  "next step",
  "error",
  "refused file",
  "finding",
  "unchecked site",
  "render-skipping site",
  "trusted comment",
  "blocker section",
  "note",
  "file diff",
  "runtime file",
  "skipped site",
] as const;
export type Kind = (typeof KINDS)[number];

export interface Part {
  text: string;
  /** A part with no kind is always kept. */
  kind?: Kind;
  /** A shorter form of `text`. */
  cut?: string;
}

/** The parts as one text, without those that do not fit. The first is the heading. */
export function fitIntoComment(parts: Part[]): string {
  const length = parts.reduce((sum, { text }) => sum + text.length, 0);
  if (length <= MAX_LENGTH) return join(parts);

  const shortened = parts.map((part) => ({ ...part, text: part.cut ?? part.text }));
  const kept = partsThatFit(shortened, MAX_LENGTH - ROOM_FOR_OMISSIONS);
  const shown = shortened.filter((part) => kept.has(part));
  const dropped = shortened.filter((part) => !kept.has(part));
  return join(shown.toSpliced(1, 0, omissions(shown, dropped)));
}

function join(parts: Part[]): string {
  return parts.map(({ text }) => text).join("");
}

function omissions(shown: Part[], dropped: Part[]): Part {
  const cutDiffs = shown.filter(({ cut }) => cut !== undefined).length;
  const missing = KINDS.flatMap((kind) => {
    const amount = dropped.filter((part) => part.kind === kind).length;
    return amount > 0 ? count(amount, kind) : [];
  });
  if (cutDiffs > 0) missing.push(`the end of ${count(cutDiffs, "long diff")}`);
  return {
    text:
      `\n> **Left out** to fit GitHub's limit for a comment: ${missing.join(", ")}. ` +
      "`--format diff` gives every change, and `--format text --verbose` lists every site.\n",
  };
}

/**
 * Chooses whole parts that fit in `room`. Every kind gets an equal share first, so that a flood of one
 * cannot push out the rest; what remains goes to the kinds in their order.
 */
function partsThatFit(parts: Part[], room: number): Set<Part> {
  const kept = new Set<Part>();
  const keep = (kind: Kind | undefined, allowance: number): number => {
    let used = 0;
    for (const part of parts) {
      if (part.kind !== kind || kept.has(part) || used + part.text.length > allowance) continue;
      kept.add(part);
      used += part.text.length;
    }
    return used;
  };
  let left = room - keep(undefined, Infinity);
  const share = left / KINDS.filter((kind) => parts.some((part) => part.kind === kind)).length;
  for (const kind of KINDS) left -= keep(kind, share);
  for (const kind of KINDS) left -= keep(kind, left);
  return kept;
}
