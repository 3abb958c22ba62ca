// A move that behaves the same may still upset the linter or the type checker.
import type * as t from "@babel/types";
import { directiveGoverning, isTypeDirective } from "../analysis/comments";
import { guardsOf } from "../analysis/control-flow/guards";
import { readsIn } from "../analysis/deps/reads";
import { breaksWhenNarrowed } from "../analysis/types/narrowing";
import { needForContext } from "../analysis/types/prop-types";
import { rangeWithComments } from "../edit/statements";
import type { Context } from "../plan/plan";
import { type Refusal, refuse } from "../plan/refusal";
import { cached } from "../syntax/cache";
import { attributeHolding, typeArgumentsOf } from "../syntax/nodes";
import { byPosition, contains, endOf, type Located, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import type { Move } from "./find-use";
import type { Site } from "./read-site";

export function refuseIfCommentsMislead(
  { call, value, deps }: Site,
  { declarator, use }: Move,
  file: SourceFile,
): Refusal | undefined {
  const { declarations } = declarator.parent as t.VariableDeclaration;
  const comments = file.commentsIn(rangeWithComments(file, declarator.parent));
  const isMultiLine = file.lineOf(startOf(value)) !== file.lineOf(endOf(deps)) || comments.length > 0;
  const restOfLine = file.text.slice(endOf(use), file.lineEnd(endOf(use)));
  if (isMultiLine && directiveGoverning(file, startOf(use)) && /\w/.test(restOfLine)) {
    return refuse(
      "directive-comment",
      "A directive covers the line of use, and moving several lines there would split it.",
    );
  }
  const directive = directiveGoverning(file, startOf(declarator));
  // An untyped parameter may be the very error, and gets a type at the place of use.
  const isAboutValue =
    file.lineOf(startOf(declarator)) === file.lineOf(startOf(value)) &&
    declarations.length === 1 &&
    needForContext(value) !== "parameters";
  if (directive && isTypeDirective(directive) && !isAboutValue) {
    return refuse("directive-comment", "A type suppression points at the declaration, not at its value.");
  }
  if (leavesDisabledRegion(file, declarator, use)) {
    return refuse("directive-comment", "The value would leave an eslint-disable region.");
  }
  const isCastInJsDoc = comments.some((comment) => /@type\b/.test(comment.value) && !contains(call, comment));
  const isAmongComments =
    declarations.length > 1 &&
    file.commentsIn(declarator.parent).some((comment) => !declarations.some((one) => contains(one, comment)));
  return isCastInJsDoc || isAmongComments
    ? refuse("unsafe-move", "A comment on the declaration could not go along.")
    : undefined;
}

const regionMarkers = cached((file: SourceFile): t.Comment[] =>
  file.comments.filter(({ value }) => /^\s*eslint-(?:disable|enable)(?!-|.*exhaustive-deps)/.test(value)),
);

function leavesDisabledRegion(file: SourceFile, from: Located, to: Located): boolean {
  const isDisabledAt = (place: Located): boolean =>
    regionMarkers(file)
      .findLast((marker) => byPosition(marker, place) < 0)
      ?.value.includes("eslint-disable") ?? false;
  return isDisabledAt(from) && !isDisabledAt(to);
}

export function refuseIfTypesChange(site: Site, move: Move, { file, types }: Context): Refusal | undefined {
  const doubt = file.isTypeScript ? doubtAboutTypes(site, move) : undefined;
  // Offered under the use, as the call's own place stands for its type argument.
  return doubt && !types.pick(move.use, [true], doubt.isLikelyFine)
    ? refuse("unsafe-move", doubt.why)
    : undefined;
}

function doubtAboutTypes(
  { call, value, component, factory }: Site,
  { declarator, use }: Move,
): { why: string; isLikelyFine: boolean } | undefined {
  const guards = guardsOf(use, component.path).filter(({ at }) => startOf(at) > endOf(declarator));
  if (breaksWhenNarrowed(readsIn(call), guards)) {
    return {
      why: "TypeScript narrows what it reads at the place of use, where it may no longer compile.",
      isLikelyFine: false,
    };
  }
  const annotation = (declarator.node.id as t.Identifier).typeAnnotation;
  const isTypedTwice = !!annotation && typeArgumentsOf(call.node) !== undefined;
  const isUnion = annotation?.type === "TSTypeAnnotation" && annotation.typeAnnotation.type === "TSUnionType";
  const staysLiteral = factory && !annotation && /^(?:String|Numeric|Boolean)Literal$/.test(value.type);
  if (!annotation && !typeArgumentsOf(call.node) && needForContext(value) === "parameters") {
    return {
      why: "Its untyped parameters would get types at the place of use, with which it does not compile.",
      isLikelyFine: true,
    };
  }
  const why = "The value would have another type at the place of use.";
  return isTypedTwice || isUnion || staysLiteral
    ? { why, isLikelyFine: !isTypedTwice && attributeHolding(use) !== undefined }
    : undefined;
}
