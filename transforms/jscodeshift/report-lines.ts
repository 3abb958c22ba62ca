import { quote } from "../plan/refusal";
import type { Change, Place, Skip, SourceResult } from "../plan/result";

const markOf = ({ unchecked }: Change | Skip): string => (unchecked ? ` (unchecked: ${unchecked})` : "");

/** A line for each change, skip and finding, in the file's order. jscodeshift puts the path in front. */
export function reportLinesOf({ changes, skipped, findings }: SourceResult): string[] {
  const entries: [Place, string][] = [
    ...changes.map((one): [Place, string] => [
      one,
      `changed to ${quote(one.after)}${one.note ? ` ${one.note}` : ""}${markOf(one)}`,
    ]),
    ...skipped.map((one): [Place, string] => [
      one,
      `skipped, ${one.reason}: ${one.message} ${one.remedy}${markOf(one)}`,
    ]),
    ...findings.map((one): [Place, string] => [
      one,
      `${one.fixed ? "fixed" : "found"}, ${one.reason}: ${one.message}${one.fixed ? "" : ` ${one.remedy}`}`,
    ]),
  ];
  return entries
    .sort(([a], [b]) => a.line - b.line || a.column - b.column)
    .map(([{ line, column }, text]) => `${line}:${column} ${text}`.replace(/\p{Cc}/gu, " "));
}
