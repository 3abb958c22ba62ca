/**
 * A snippet is code on its way to another place. Its lines end in "\n" and are indented relative to its
 * first line. A line that continues a string or template starts with a marker, so that it is never
 * re-indented and keeps its own line break; `finalText` takes the markers out.
 */
import type { Node } from "@babel/types";
import { inOrder, insert, replace, splice, type TextEdit } from "../plan/text-edit";
import { cached } from "../syntax/cache";
import { endOf, firstIndexWhere, type Located, type Range, rangeOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";

const VERBATIM = "\uFFFF";

const multiLineLiterals = cached((file: SourceFile): Range[] => {
  const literals: Range[] = [];
  const spansLines = (node: Node): boolean => /[\r\n]/.test(file.textOf(node));
  for (const { node } of file.index.ofTypes(["TemplateLiteral", "StringLiteral"], spansLines)) {
    if (startOf(node) >= (literals.at(-1)?.end ?? 0)) literals.push(rangeOf(node));
  }
  return literals;
});

function isInsideOneOf(sorted: readonly Range[], offset: number): boolean {
  const range = sorted[firstIndexWhere(sorted, ({ end }) => end > offset)];
  return range !== undefined && range.start < offset;
}

export const isInsideLiteral = (file: SourceFile, offset: number): boolean =>
  isInsideOneOf(multiLineLiterals(file), offset);

/** Where lines begin inside `range`, except inside text that `edits` replace. */
export function lineStartsIn(file: SourceFile, range: Located, edits: readonly TextEdit[]): number[] {
  const replaced = inOrder(edits.filter(({ start, end }) => start < end));
  const starts: number[] = [];
  for (let at = file.nextLineStart(startOf(range)); at < endOf(range); at = file.nextLineStart(at)) {
    if (!isInsideOneOf(replaced, at)) starts.push(at);
  }
  return starts;
}

export function snippetOf(file: SourceFile, range: Located, edits: readonly TextEdit[] = []): string {
  const markers = lineStartsIn(file, range, edits)
    .filter((start) => isInsideLiteral(file, start))
    .map((start) => insert(start, VERBATIM));
  const code = splice(file.text, range, [...markers, ...edits]).replace(/\r(?:\n|(?!\n))(?!\uFFFF)/g, "\n");
  if (!code.includes("\n")) return code;
  // A formatter may align a literal's closing bracket with something other than its line: `? {`.
  const closerIndent = /^[^\n]*[{[(]\n[^]*\n([ \t]*)[}\])]+$/.exec(code)?.[1];
  const base = closerIndent ?? file.indentAt(startOf(range));
  return code.replace(/\n([ \t]+)/g, (_, indent: string) => `\n${indent.slice(base.length)}`);
}

/** Indents every line but the first. */
export function indentRest(snippet: string, indent: string): string {
  return indent === "" ? snippet : snippet.replace(/\n(?![\n\uFFFF])/g, `\n${indent}`);
}

export const isMultiLine = (snippet: string): boolean => snippet.includes("\n");

export function replaceWithSnippet(file: SourceFile, range: Located, snippet: string): TextEdit {
  return replace(range, indentRest(snippet, file.indentAt(startOf(range))));
}

export function finalText(snippet: string, lineBreak = "\n"): string {
  return snippet.replace(/([\r\n])\uFFFF|\n/g, (_, verbatim?: string) => verbatim ?? lineBreak);
}

/** Source as a report shows it. */
export const excerptOf = (file: SourceFile, range: Located, edits?: readonly TextEdit[]): string =>
  finalText(snippetOf(file, range, edits));
