import { compareText } from "../../syntax/collections";
import { compareLists, type Convention, type ImportEntry } from "./convention";

/** Side effects, Node's modules, packages, everything else, and relative paths. */
const DEFAULT_GROUPS = [["^\\0"], ["^node:"], ["^@?\\w"], ["^"], ["^\\."]];

/** eslint-plugin-simple-import-sort. A blank line parts the outer groups, and nothing else. */
export function simpleImportSort(groups: string[][] = DEFAULT_GROUPS): Convention {
  const patterns = groups.flatMap((group, outer) =>
    group.map((pattern, inner) => ({ pattern: new RegExp(pattern, "u"), rank: [outer, inner] })),
  );
  let collator: Intl.Collator | undefined;

  /** The longest match wins. The patterns tell side effects and types by a null character before or after. */
  const rankOf = ({ source, isBare, isType }: ImportEntry): number[] => {
    const subject = isBare ? `\0${source}` : isType ? `${source}\0` : source;
    const lengths = patterns.map(({ pattern }) => pattern.exec(subject)?.[0].length ?? -1);
    const longest = Math.max(...lengths);
    return (longest >= 0 && patterns[lengths.indexOf(longest)]?.rank) || [groups.length, 0];
  };
  const compareInGroup = (a: ImportEntry, b: ImportEntry): number => {
    if (a.isBare || b.isBare) return Number(b.isBare) - Number(a.isBare);
    collator ??= new Intl.Collator("en", { sensitivity: "base", numeric: true });
    const [first, second] = [sortKeyOf(a.source), sortKeyOf(b.source)];
    return (
      collator.compare(first, second) || compareText(first, second) || Number(b.isType) - Number(a.isType)
    );
  };

  return {
    sortsBareImports: true,
    allows(first, second, { hasBlankLine }) {
      const [above, below] = [rankOf(first), rankOf(second)];
      const order = compareLists(above, below) || compareInGroup(first, second);
      return order <= 0 && hasBlankLine === (above[0] !== below[0]);
    },
  };
}

/** Gives a collator the plugin's order of `.`, `/`, `_` and `-`, with `..` after `../..` and before `../a`. */
function sortKeyOf(source: string): string {
  const path = /^[./]+$/.test(source) ? `${source.replace(/\/$/, "")}/,` : source;
  return path.replace(/[./_-]/g, (mark) => "_-./".charAt("./_-".indexOf(mark)));
}
