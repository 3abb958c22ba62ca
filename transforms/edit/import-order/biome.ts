import { isBuiltin } from "node:module";
import picomatch from "picomatch";
import type { BiomeGroup } from "../../plan/project/tooling";
import { compareLists, type Convention, type ImportEntry, isRelative, isStyleSheet } from "./convention";

const BLANK_LINE = ":BLANK_LINE:";
/** In Biome's default order. What is none of these, such as a capitalised name, comes first. */
const CATEGORIES: [name: string, test: (source: string) => boolean][] = [
  [":URL:", (source) => /^https?:/.test(source)],
  [":PACKAGE_WITH_PROTOCOL:", (source) => /^(?!https?:)[\w-]+:/.test(source)],
  [":PACKAGE:", (source) => /^(?:@\w|[a-z\d])[^:]*$/.test(source)],
  [":ALIAS:", (source) => /^(?:@\/|[#~$%])/.test(source)],
  [":PATH:", (source) => /^[./]/.test(source)],
];
const PREDEFINED = new Map([
  ...CATEGORIES,
  [":NODE:", isBuiltin],
  [":BUN:", (source) => /^bun(?::|$)/.test(source)],
  [":STYLE:", isStyleSheet],
]);
const PUNCTUATION = "?#=&,/@:._-+~$%";

/** Biome's `organizeImports`. It sorts the imports between two bare ones among themselves. */
export function biomeOrder(groups: BiomeGroup[] = []): Convention {
  const matchers = groups.map(matcherFor);
  const groupOf = (entry: ImportEntry): number => [...matchers, () => true].findIndex((has) => has(entry));
  return {
    sortsBareImports: false,
    allows(first, second, { hasBlankLine, hasBareImport }) {
      if (hasBareImport) return true;
      const [above, below] = [groupOf(first), groupOf(second)];
      const order =
        above - below ||
        compareLists(sortKeyOf(first.source), sortKeyOf(second.source)) ||
        Number(second.isType) - Number(first.isType);
      const wantsBlankLine = groups.slice(above, below).includes(BLANK_LINE);
      return order <= 0 && (hasBlankLine === wantsBlankLine || !groups.includes(BLANK_LINE));
    },
  };
}

/** Of a list of patterns, the last one that matches decides, and one with `!` says no. */
function matcherFor(group: BiomeGroup): (entry: ImportEntry) => boolean {
  const { type, source = "**" } =
    typeof group === "string" || Array.isArray(group) ? { source: group } : group;
  const patterns = [source].flat().map((pattern) => {
    const name = pattern.replace(/^!/, "");
    const matches = name === "**" ? () => true : (PREDEFINED.get(name) ?? picomatch(name));
    return { matches, isException: name !== pattern };
  });
  return (entry) => {
    const last = patterns.findLast(({ matches }) => matches(entry.source));
    const hasSource = last ? !last.isException : patterns[0]?.isException === true;
    return hasSource && (type === undefined || type === entry.isType);
  };
}

/** The category, then the farthest path first, then the name. */
function sortKeyOf(source: string): number[] {
  const category = CATEGORIES.findIndex(([, test]) => test(source));
  const nearness = isRelative(source) ? -(source.match(/\.\.(?=\/|$)/g)?.length ?? 0) : -Infinity;
  return [category, nearness, ...naturalKeyOf(source)];
}

/** Biome's natural order: punctuation, then numbers by value, then A, a, B, b. */
export function naturalKeyOf(text: string): number[] {
  const key: number[] = [];
  for (const part of text.match(/\d+|[^]/g) ?? []) {
    const lowerCase = part.toLowerCase();
    if (/^\d/.test(part)) key.push(1, Number(part));
    else if (PUNCTUATION.includes(part)) key.push(0, PUNCTUATION.indexOf(part));
    else key.push(2, lowerCase.charCodeAt(0) * 2 + Number(part === lowerCase));
  }
  return key;
}
