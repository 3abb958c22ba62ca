// A comment that silences a linter or a type checker has to go on pointing at what it silences.
import type * as t from "@babel/types";
import {
  DEPS_RULE,
  directiveGoverning,
  isTypeDirective,
  linterOf,
  suppressedRegionsAt,
} from "../analysis/comments";
import { needForContext } from "../analysis/types/prop-types";
import { rangeWithComments } from "../edit/statements";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { contains, endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import type { Move } from "./move";
import type { HookSite } from "./read-site";

/** The deps rule does not look at inline calls, and some linters report a suppression that is not needed. */
export function refuseIfSuppressionGoesUnused(
  { call, deps, untracked }: HookSite,
  { file, project }: Context,
): Refusal | undefined {
  const comments = [
    directiveGoverning(file, startOf(call)),
    directiveGoverning(file, startOf(deps)),
    ...file
      .commentsIn(rangeWithComments(file, call.getStatementParent() ?? call))
      .filter((one) => endOf(one) < startOf(call)),
    ...(untracked ? suppressedRegionsAt(file, startOf(deps)) : []),
  ];
  const isReported = (comment: t.Comment | undefined): boolean => {
    const linter = comment && DEPS_RULE.test(comment.value) ? linterOf(comment) : undefined;
    return linter !== undefined && project.reportsUnusedSuppressions(file.path, linter);
  };
  return comments.some(isReported)
    ? refuse("directive-comment", "Its comment for the deps rule would be reported as an unused suppression.")
    : undefined;
}

export function refuseIfCommentsMislead(
  { call, value, deps }: HookSite,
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
  const regionsAtUse = suppressedRegionsAt(file, startOf(use));
  const leftRegion = suppressedRegionsAt(file, startOf(declarator)).find(
    (region) => !DEPS_RULE.test(region.value) && !regionsAtUse.some(({ value }) => value === region.value),
  );
  if (leftRegion) {
    return refuse(
      "directive-comment",
      `The value would leave the region of ${quote(leftRegion.value.trim())}.`,
    );
  }
  const isCastInJsDoc = comments.some((comment) => /@type\b/.test(comment.value) && !contains(call, comment));
  const isAmongComments =
    declarations.length > 1 &&
    file.commentsIn(declarator.parent).some((comment) => !declarations.some((one) => contains(one, comment)));
  return isCastInJsDoc || isAmongComments
    ? refuse("unsafe-move", "A comment on the declaration could not go along.")
    : undefined;
}
