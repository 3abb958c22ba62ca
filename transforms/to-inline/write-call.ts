import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { directiveGoverning } from "../analysis/comments";
import { argumentComments, asArgument, printCall, roomAt } from "../edit/print-call";
import { replaceWithSnippet, snippetOf } from "../edit/snippet";
import { afterSemicolonIfNeeded } from "../edit/statements";
import { replace, type TextEdit } from "../plan/text-edit";
import {
  calleeOf,
  isFunctionLiteral,
  isShorthandValue,
  takesAnyExpression,
  typeArgumentsOf,
} from "../syntax/nodes";
import { endOf, type Located, type Range, rangeOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { withCasts } from "../syntax/tree";
import { type Move, travellingRange } from "./move";
import type { HookSite } from "./read-site";

/** The type that the hook's value was given, if it has to be repeated on the inline call. */
export function typeToRepeat({ call, factory }: HookSite, move: Move | undefined): t.Node | undefined {
  const inside = (annotation: t.Node | null | undefined): t.Node | undefined =>
    annotation && "typeAnnotation" in annotation ? (annotation.typeAnnotation ?? undefined) : undefined;
  const typeArguments = typeArgumentsOf(call.node);
  const [argument] = typeArguments && "params" in typeArguments ? (typeArguments.params as t.Node[]) : [];
  const annotation = move ? inside((move.declarator.node.id as t.Identifier).typeAnnotation) : undefined;
  return annotation ?? argument ?? inside(factory?.node.returnType);
}

export interface WrittenCall {
  snippet: string;
  /** What the report shows as "before". */
  original: Range;
  edit: TextEdit;
}

/** The inline call for a site, at its place of use or where it stands. */
export function writeCall(
  file: SourceFile,
  site: HookSite,
  move: Move | undefined,
  callee: string,
  typeStyle: "argument" | "cast",
): WrittenCall {
  const { call, value, deps } = site;
  if (site.isLazy && !move) return renameCallee(file, site, callee);
  const place = move?.use ?? call;
  const original = move ? travellingRange(file, move.declarator) : rangeOf(call);
  const type = typeToRepeat(site, move);
  const plainValue = printValue(file, site);
  const { head, typedValue } = withType(file, site, type, typeStyle, {
    head: callee,
    typedValue: plainValue,
  });

  const comments = argumentComments(file, original, value, deps, type);
  const staysOnOneLine =
    file.lineOf(startOf(call)) === file.lineOf(endOf(call)) || directiveGoverning(file, startOf(place));
  const inlineCall = printCall(
    file,
    head,
    typedValue,
    snippetOf(file, deps),
    comments,
    staysOnOneLine ? Infinity : roomAt(file, place),
  );
  const snippet = move ? withOriginalCasts(file, call, inlineCall, place) : inlineCall;
  const text = move && isShorthandValue(place) ? `${file.textOf(place)}: ${snippet}` : snippet;
  const valueIndex = text.indexOf(plainValue.split("\n")[0] ?? "", text.indexOf(head) + head.length);
  const at = text.slice(0, valueIndex).replace(/\s/g, "").length;
  return {
    snippet,
    original,
    edit: {
      ...replaceWithSnippet(file, place, afterSemicolonIfNeeded(file, place, text)),
      moved: { from: startOf(value), at },
    },
  };
}

/** Where it stands, a lazy call differs from the hook only in what is called. */
function renameCallee(file: SourceFile, { call }: HookSite, callee: string): WrittenCall {
  const edit = replace(calleeOf(call), callee);
  return { snippet: snippetOf(file, call, [edit]), original: rangeOf(call), edit };
}

type CallParts = Record<"head" | "typedValue", string>;

function withType(
  file: SourceFile,
  { call, value }: HookSite,
  type: t.Node | undefined,
  typeStyle: "argument" | "cast",
  { head, typedValue }: CallParts,
): CallParts {
  if (!type) return { head, typedValue };
  const typeText = snippetOf(file, type);
  // Flow reads `f<T>(x)` as type arguments only under its pragma, and a cast anywhere.
  if (!file.isTypeScript && !typeArgumentsOf(call.node)) {
    return {
      head,
      typedValue: `(${isFunctionLiteral(value.node) ? `(${typedValue})` : typedValue}: ${typeText})`,
    };
  }
  if (typeStyle === "argument") return { head: `${head}<${typeText}>`, typedValue };
  return {
    head,
    typedValue: `${value.isObjectExpression() ? typedValue : `(${typedValue})`} as ${typeText}`,
  };
}

function printValue(file: SourceFile, { value, callsFactory }: HookSite): string {
  const snippet = snippetOf(file, value);
  if (!callsFactory) return asArgument(snippet, value.type);
  return value.isIdentifier() ? `${snippet}()` : `(${snippet})()`;
}

/** Keeps the `as T` of `useMemo(…) as T`. */
function withOriginalCasts(file: SourceFile, call: NodePath, inlineCall: string, use: NodePath): string {
  const whole: Located = withCasts(call);
  if (startOf(whole) === startOf(call) && endOf(whole) === endOf(call)) return inlineCall;
  const cast = snippetOf(file, whole, [replaceWithSnippet(file, call, inlineCall)]);
  return takesAnyExpression(use) ? cast : `(${cast})`;
}
