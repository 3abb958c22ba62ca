import type { Comment } from "@babel/types";
import { DEPS_RULE, directiveGoverning } from "../analysis/comments";
import type { InlineCall } from "../analysis/react/inline-memo";
import { cached } from "../syntax/cache";
import { type Located, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import type { Found } from "./rule";

/** A team that silenced exhaustive-deps for a hook meant it for the migrated call too. */
export function areDepsExcused({ path, value, fn, deps }: InlineCall, file: SourceFile): boolean {
  const disablesAll = ({ value: text }: Comment): boolean => /disable-(?:next-)?line\s*$/.test(text);
  return [path, value, fn, deps].some((part) => {
    const directive = part && directiveGoverning(file, startOf(part));
    return part && (isDisabledAt(part, DEPS_RULE, file) || (directive && disablesAll(directive)));
  });
}

/** A comment that silences a rule of the ESLint plugin silences the command too, so the two agree. */
export function isRuleDisabled({ rule, at }: Found, file: SourceFile): boolean {
  return isDisabledAt(at, new RegExp(`inline-memo[\\w-]*/${rule.name}(?![\\w-])`), file);
}

function isDisabledAt(place: Located, rule: RegExp, file: SourceFile): boolean {
  if (rule.test(directiveGoverning(file, startOf(place))?.value ?? "")) return true;
  const enablesAll = (text: string): boolean => /lint-enable\s*$/.test(text);
  const marker = regionMarkersOf(file).findLast(
    (one) => startOf(one) < startOf(place) && (rule.test(one.value) || enablesAll(one.value)),
  );
  return marker?.value.includes("lint-disable") === true;
}

const regionMarkersOf = cached((file: SourceFile): Comment[] =>
  file.comments.filter(({ value }) => /^\s*(?:es|ox)lint-(?:disable|enable)(?!-)/.test(value)),
);
