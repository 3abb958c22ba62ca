import { snippetOf } from "../../edit/snippet";
import type { TextEdit } from "../../plan/text-edit";
import { contains, endOf, firstIndexWhere, type Located, startOf } from "../../syntax/range";
import type { SourceFile } from "../../syntax/source-file";

/** Edits that nest: code that is moved takes along the edits made inside it so far. */
export class Rewriter {
  /** Sorted by their start, with those that a larger edit has swallowed, as that code may be printed again. */
  private readonly history: TextEdit[] = [];

  constructor(private readonly file: SourceFile) {}

  add(edit: TextEdit): void {
    this.history.splice(
      firstIndexWhere(this.history, ({ start }) => start > edit.start),
      0,
      edit,
    );
  }

  get edits(): TextEdit[] {
    return outermost(this.history);
  }

  /** The code as it reads now, with `extra` edits that hold for this copy only. */
  code(range: Located, extra: TextEdit[] = []): string {
    const inside = this.history.slice(
      firstIndexWhere(this.history, ({ start }) => start >= startOf(range)),
      firstIndexWhere(this.history, ({ start }) => start >= endOf(range)),
    );
    return snippetOf(
      this.file,
      range,
      outermost([...inside, ...extra].filter((edit) => contains(range, edit))),
    );
  }
}

/** Of edits of the same range, the last one counts. */
function outermost(edits: TextEdit[]): TextEdit[] {
  const insertsFirst = (edit: TextEdit): number => Number(edit.start !== edit.end);
  const sorted = edits
    .toReversed()
    .sort((a, b) => a.start - b.start || insertsFirst(a) - insertsFirst(b) || b.end - a.end);
  const kept: TextEdit[] = [];
  for (const edit of sorted) if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  return kept;
}
