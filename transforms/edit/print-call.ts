import type { Comment } from "@babel/types";
import { isLineDirective } from "../analysis/comments";
import { contains, endOf, type Located, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { indentRest, isMultiLine, snippetOf } from "./snippet";
import { styleOf } from "./style";

/** The comments around the two arguments of a call, as snippets. */
export interface ArgumentComments {
  leading: string[];
  /** After the value, on its line. */
  afterValue: string[];
  aboveDeps: string[];
  trailing: string[];
  /** A directive may mean both the value and the deps, so they stay on one line. */
  keepsOneLine: boolean;
}

export const NO_COMMENTS: ArgumentComments = {
  leading: [],
  afterValue: [],
  aboveDeps: [],
  trailing: [],
  keepsOneLine: false,
};

export function argumentComments(
  file: SourceFile,
  range: Located,
  value: Located,
  deps: Located,
  alsoKept?: Located,
): ArgumentComments {
  const around = file
    .commentsIn(range)
    .filter((comment) => ![value, deps, alsoKept].some((kept) => kept && contains(kept, comment)));
  const between = (start: number, end: number): Comment[] =>
    around.filter((comment) => startOf(comment) >= start && startOf(comment) < end);
  const print = (comments: Comment[]): string[] => comments.map((comment) => snippetOf(file, comment));
  const middle = between(endOf(value), startOf(deps));
  const isOnValueLine = (comment: Comment): boolean => !file.startsLine(startOf(comment));
  return {
    leading: print(between(0, startOf(value))),
    afterValue: print(middle.filter(isOnValueLine)),
    aboveDeps: print(middle.filter((comment) => !isOnValueLine(comment))),
    trailing: print(between(endOf(deps), Infinity)),
    keepsOneLine:
      middle.length === 0 &&
      around.some(isLineDirective) &&
      file.lineOf(endOf(value)) === file.lineOf(startOf(deps)),
  };
}

/** Line comments swallow the rest of their line, so each ends one. */
function joinOnLine(code: string, comments: string[]): string {
  return comments.reduce(
    (line, comment, index) => line + (comments[index - 1]?.startsWith("//") ? "\n" : " ") + comment,
    code,
  );
}

/**
 * `callee(value, deps)` as a snippet. The arguments get their own lines when comments need that, or when one
 * line would take more than `room` columns.
 */
export function printCall(
  file: SourceFile,
  callee: string,
  value: string,
  deps: string,
  comments: ArgumentComments,
  room: number,
): string {
  const { leading, afterValue, aboveDeps, trailing, keepsOneLine } = comments;
  const compact = `${callee}(${value}, ${deps})`;
  const hasComments = leading.length + afterValue.length + aboveDeps.length + trailing.length > 0;
  const hugs = isMultiLine(value)
    ? /\n[}\])]+[^\n]*$/.test(value)
    : compact.length <= room && !isMultiLine(deps);
  if (!hasComments && (hugs || room === Infinity)) return compact;

  const depsLine = joinOnLine(deps + styleOf(file).trailingComma, trailing);
  const lines = keepsOneLine
    ? [`${value}, ${depsLine}`]
    : [joinOnLine(`${value},`, afterValue), ...aboveDeps, depsLine];
  return `${indentRest([`${callee}(`, ...leading, ...lines].join("\n"), styleOf(file).indent)}\n)`;
}

/** `key.lazy(factory, deps, id)`, where `key` is `memo.row`. */
export function printLazyCall(
  file: SourceFile,
  key: string,
  { factory, deps, id }: { factory: string; deps: string; id?: string },
  room: number,
): string {
  return printArguments(file, `${key}.lazy`, factory, id === undefined ? [deps] : [deps, id], room);
}

/** `key.handler(handler, id)`, where `key` is `memo.pick`. */
export function printHandlerCall(
  file: SourceFile,
  key: string,
  { handler, id }: { handler: string; id?: string },
  room: number,
): string {
  return printArguments(file, `${key}.handler`, handler, id === undefined ? [] : [id], room);
}

function printArguments(file: SourceFile, callee: string, fn: string, rest: string[], room: number): string {
  const all = [fn, ...rest];
  const compact = `${callee}(${all.join(", ")})`;
  const hugs = isMultiLine(fn)
    ? rest.length === 0 || fn.endsWith("\n}")
    : compact.length <= room && !isMultiLine(compact);
  if (hugs || room === Infinity) return compact;
  const { indent, trailingComma } = styleOf(file);
  return `${indentRest(`${callee}(\n${all.join(",\n")}${trailingComma}`, indent)}\n)`;
}

/** `() => value`, for a snippet whose node has the given type. */
export function asFactory(file: SourceFile, value: string, type: string): string {
  if (type.startsWith("JSX") && isMultiLine(value)) {
    return `${indentRest(`() => (\n${value}`, styleOf(file).indent)}\n)`;
  }
  return `() => ${value.startsWith("{") ? `(${value})` : asArgument(value, type)}`;
}

/** The columns left for what replaces `range`, given the rest of its line. */
export function roomAt(file: SourceFile, range: Located): number {
  const before = startOf(range) - file.lineStart(startOf(range));
  return styleOf(file).width - before - (file.lineEnd(endOf(range)) - endOf(range));
}

/** Puts parentheses around a snippet that could not stand as an argument. */
export const asArgument = (snippet: string, type: string): string =>
  type === "SequenceExpression" ? `(${snippet})` : snippet;
