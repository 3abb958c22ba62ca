import type { Plan } from "../plan/plan";
import { inOrder, insert, splice, type TextEdit } from "../plan/text-edit";
import { contains, firstIndexWhere, type Range } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { finalText, indentRest, isInsideLiteral, lineStartsIn } from "./snippet";
import { styleOf } from "./style";

export interface Rewritten {
  output: string;
  /** What makes the output of the input. */
  edits: TextEdit[];
  /** Where an offset of the output was in the input. */
  offsetBefore(offset: number): number;
}

export function applyPlan(file: SourceFile, plan: Plan): Rewritten {
  const tidied = tidyBlankLines(file, inOrder(plan.edits));
  const indented = plan.indented.reduce((all, range) => indentRange(file, range, all), tidied);
  const edits = inOrder(indented).map((edit) => toFinalText(file, edit));

  let shift = 0;
  const placed = edits.map((edit) => {
    const outputStart = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { ...edit, outputStart };
  });
  return {
    output: splice(file.text, { start: 0, end: file.text.length }, edits),
    edits,
    offsetBefore(offset) {
      const edit = placed[firstIndexWhere(placed, ({ outputStart }) => outputStart > offset) - 1];
      if (!edit) return offset;
      const index = offset - edit.outputStart;
      return index < edit.text.length ? originInside(file, edit, index) : edit.end + index - edit.text.length;
    },
  };
}

function toFinalText(file: SourceFile, edit: TextEdit): TextEdit {
  return { ...edit, text: finalText(edit.text, file.lineBreakAt(edit.start)) };
}

/** Moving code changes only its white space, so the other characters can be counted off. */
function originInside({ text }: SourceFile, edit: TextEdit, index: number): number {
  const visibleBefore = edit.text.slice(0, index).replace(/\s/g, "").length;
  if (!edit.moved || visibleBefore < edit.moved.at) return edit.start;
  let position = edit.moved.from;
  for (let left = visibleBefore - edit.moved.at; position < text.length; position++) {
    if (/\S/.test(text.charAt(position)) && left-- === 0) break;
  }
  return position;
}

function indentRange(file: SourceFile, range: Range, edits: TextEdit[]): TextEdit[] {
  const { indent } = styleOf(file);
  const isInside = (edit: TextEdit): boolean =>
    contains(range, edit) && edit.end > range.start && edit.start < range.end;
  const shifts = lineStartsIn(file, range, edits)
    .filter((start) => !file.endsLine(start) && !isInsideLiteral(file, start))
    .map((start) => insert(start, indent));
  return [
    ...shifts,
    ...edits.map((edit) => (isInside(edit) ? { ...edit, text: indentRest(edit.text, indent) } : edit)),
  ];
}

/** Joins neighbouring removals of lines, and takes along a blank line that would be left doubled or leading. */
function tidyBlankLines(file: SourceFile, edits: TextEdit[]): TextEdit[] {
  const { text } = file;
  const insertions = new Set(edits.filter((edit) => edit.start === edit.end).map(({ start }) => start));
  const joined: TextEdit[] = [];
  for (const edit of edits) {
    const previous = joined.at(-1);
    const follows =
      edit.removesLines && previous?.removesLines && text.slice(previous.end, edit.start).trim() === "";
    // A blank line between two removals still parts what is above from what is below.
    if (follows && (previous.end === edit.start || isBlankLine(file, edit.end))) previous.end = edit.end;
    else joined.push({ ...edit });
  }
  return joined.map((edit, index) => {
    if (!edit.removesLines || insertions.has(edit.start) || insertions.has(edit.end)) return edit;
    const lineAbove = edit.start === 0 ? "" : text.slice(file.lineStart(edit.start - 1), edit.start);
    const nextLine = file.nextLineStart(edit.end);
    const isSurplus = isBlankLine(file, edit.end) && /^\s*$|\{\s*$/.test(lineAbove);
    const isReplaced = joined[index - 1]?.end === edit.start;
    return isSurplus && !isReplaced && (joined[index + 1]?.start ?? Infinity) >= nextLine
      ? { ...edit, end: nextLine }
      : edit;
  });
}

const isBlankLine = (file: SourceFile, start: number): boolean =>
  start < file.text.length && file.endsLine(start);
