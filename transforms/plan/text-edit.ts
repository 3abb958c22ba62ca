import { endOf, type Located, type Range, rangeOf, startOf } from "../syntax/range";

export interface TextEdit extends Range {
  text: string;
  /** Code at offset `from` of the source reappears in `text` after `at` characters that are not white space. */
  moved?: { from: number; at: number };
  /** Deletes whole lines, so the blank lines around it may need tidying. */
  removesLines?: true;
}

export const insert = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });
export const replace = (located: Located, text: string): TextEdit => ({ ...rangeOf(located), text });
export const remove = (located: Located): TextEdit => replace(located, "");

/** Insertions at one offset keep the order in which they were made, and come before a replacement there. */
export function inOrder(edits: readonly TextEdit[]): TextEdit[] {
  return [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The text of `range` with `edits` applied. */
export function splice(text: string, range: Located, edits: readonly TextEdit[]): string {
  let result = "";
  let position = startOf(range);
  for (const edit of inOrder(edits)) {
    if (edit.start < position) throw new Error(`Two edits overlap at offset ${edit.start}.`);
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, endOf(range));
}
