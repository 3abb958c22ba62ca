import type { NodePath } from "@babel/traverse";
import { type Comment, isFunction, type Node } from "@babel/types";
import type { Linter } from "../plan/project/tooling";
import { cached } from "../syntax/cache";
import { endOf, firstIndexWhere, type Located, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { upTo } from "../syntax/tree";

const NEXT_LINE_DIRECTIVE =
  /^[\s*]*(?:(?:es|ox)lint-disable-next-line|@ts-(?:expect-error|ignore)|biome-ignore(?!-)|\$Flow[A-Z])/;
const SAME_LINE_DIRECTIVE = /^\s*(?:es|ox)lint-disable-line/;
const REGION_DIRECTIVE =
  /^\s*(?:(?:es|ox)lint-(?:disable|enable)(?!-)|biome-ignore-|#(?:end)?region|@refresh|prettier-ignore-(?:start|end)|[-=#─]{3})/;

export const isLineDirective = ({ value }: Comment): boolean =>
  NEXT_LINE_DIRECTIVE.test(value) || SAME_LINE_DIRECTIVE.test(value);

export const isTypeDirective = ({ value }: Comment): boolean => /^[\s*]*(?:@ts-|\$Flow[A-Z])/.test(value);

/** The comments that stand directly before `offset`, with no blank line, and belong to what is there. */
export function commentsBefore(file: SourceFile, offset: number): Comment[] {
  const attached: Comment[] = [];
  let next = offset;
  for (let index = firstIndexWhere(file.comments, (comment) => endOf(comment) > offset) - 1; ; index--) {
    const comment = file.comments[index];
    if (!comment || REGION_DIRECTIVE.test(comment.value)) break;
    const lineGap = file.lineOf(next) - file.lineOf(endOf(comment));
    if (lineGap > 1 || file.text.slice(endOf(comment), next).trim() !== "") break;
    if (lineGap === 1 && !file.startsLine(startOf(comment))) break;
    attached.unshift(comment);
    next = startOf(comment);
  }
  return attached;
}

/** The comments that follow `offset` and end its line. */
export function commentsAfter(file: SourceFile, offset: number): Comment[] {
  const trailing: Comment[] = [];
  let previous = offset;
  for (const comment of file.commentsIn({ start: offset, end: file.lineEnd(offset) })) {
    if (file.text.slice(previous, startOf(comment)).trim() !== "") return [];
    trailing.push(comment);
    previous = endOf(comment);
  }
  return file.endsLine(previous) ? trailing : [];
}

const commentsByLineTheyGovern = cached((file: SourceFile): Map<number, Comment> => {
  const governed = new Map<number, Comment>();
  for (const comment of file.comments.filter(isLineDirective)) {
    governed.set(file.lineOf(endOf(comment)) + (SAME_LINE_DIRECTIVE.test(comment.value) ? 0 : 1), comment);
  }
  return governed;
});

/** The `eslint-disable-next-line`, `@ts-expect-error` or the like that points at this line. */
export function directiveGoverning(file: SourceFile, offset: number): Comment | undefined {
  return commentsByLineTheyGovern(file).get(file.lineOf(offset));
}

export function linterOf({ value }: Comment): Linter | undefined {
  return /^[\s*]*(eslint|oxlint|biome)-(?:disable|enable|ignore)/.exec(value)?.[1] as Linter | undefined;
}

const REGION_START = /^\s*(?:(?:es|ox)lint-disable(?!-)|biome-ignore-(?:start|all))/;
const REGION_END = /^\s*(?:(?:es|ox)lint-enable|biome-ignore-end)/;

/** The `eslint-disable`, `oxlint-disable` and `biome-ignore-start` comments that are in force at `offset`. */
export function suppressedRegionsAt(file: SourceFile, offset: number): Comment[] {
  let open: Comment[] = [];
  for (const comment of regionMarkers(file).filter((marker) => startOf(marker) < offset)) {
    if (REGION_START.test(comment.value)) open.push(comment);
    else open = open.filter((start) => !endsRegion(comment, start));
  }
  return open;
}

const regionMarkers = cached((file: SourceFile): Comment[] =>
  file.comments.filter(({ value }) => REGION_START.test(value) || REGION_END.test(value)),
);

/** A comment that names no rule is about all of them. */
function endsRegion(end: Comment, start: Comment): boolean {
  const [ended, started] = [rulesIn(end), rulesIn(start)];
  const sharesRule =
    ended.length === 0 || started.length === 0 || ended.some((rule) => started.includes(rule));
  return (linterOf(end) === "biome") === (linterOf(start) === "biome") && sharesRule;
}

/** The words between the directive and its explanation, which follows `--` or a colon. */
const rulesIn = ({ value }: Comment): string[] =>
  (value.split(/\s--|:/)[0]?.match(/[^\s,]+/g) ?? []).slice(1);

const IGNORE = /^[\s*]*inline-memo-ignore(-file)?(?![\w-])/;

const ignored = cached((file: SourceFile): { wholeFile: boolean; starts: Set<number> } => {
  const markers = file.comments.filter(({ value }) => IGNORE.test(value));
  const wholeFile = markers.some(({ value }) => IGNORE.exec(value)?.[1]);
  return { wholeFile, starts: new Set(markers.map((marker) => startOfCodeAfter(file, marker))) };
});

/** Where the code that a comment speaks of begins: on its own line if it trails, else past blanks and comments. */
export function startOfCodeAfter(file: SourceFile, comment: Located): number {
  const before = file.text.slice(file.lineStart(startOf(comment)), startOf(comment));
  if (!/^\s*\{?\s*$/.test(before) && file.endsLine(endOf(comment))) {
    return startOf(comment) - before.trimStart().length;
  }
  const gap = /(?:\s|\/\/.*|\/\*[^]*?\*\/|\}|\{(?=\s*\/\*))*/y;
  gap.lastIndex = endOf(comment);
  return endOf(comment) + (gap.exec(file.text)?.[0].length ?? 0);
}

/** Whether an ignore comment or React Compiler's opt-out directive covers the site. */
export function isIgnored(file: SourceFile, site: NodePath): boolean {
  return hasIgnoreComment(file, site) || [...upTo(site)].some(({ node }) => saysUseNoMemo(node));
}

function saysUseNoMemo(node: Node): boolean {
  const body = isFunction(node) ? node.body : node.type === "Program" ? node : undefined;
  const directives = body && "directives" in body ? body.directives : [];
  return directives.some(({ value }) => /^use no (?:memo|forget)$/.test(value.value));
}

/** Above the site, above anything around it, or in the file. */
function hasIgnoreComment(file: SourceFile, site: NodePath): boolean {
  const { wholeFile, starts } = ignored(file);
  if (wholeFile || starts.size === 0) return wholeFile;
  const lineStart = file.lineStart(startOf(site)) + file.indentAt(startOf(site)).length;
  const hasMarkerAtEnd = file
    .commentsIn({ start: endOf(site), end: file.lineEnd(endOf(site)) })
    .some(({ value }) => IGNORE.test(value));
  return (
    hasMarkerAtEnd ||
    starts.has(lineStart) ||
    [...upTo(site)].some((step) => !step.isProgram() && starts.has(startOf(step)))
  );
}

/** The rule that checks deps, as ESLint and Biome name it. */
export const DEPS_RULE = /exhaustive-deps|useExhaustiveDependencies/;
