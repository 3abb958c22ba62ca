import { isBuiltin } from "node:module";
import picomatch from "picomatch";
import type { ImportOrderOptions } from "../../plan/project/tooling";
import { compareLists, type Convention, type ImportEntry, isRelative } from "./convention";

const DEFAULT_GROUPS = ["builtin", "external", "parent", "sibling", "index"];
const DEFAULT_EXCLUSIONS = ["builtin", "external", "object"];

/** The `import/order` rule. Whether it knows the project's own modules from packages depends on its resolver. */
export function importOrder(options: ImportOrderOptions, knowsOwnModules: boolean): Convention {
  const { "newlines-between": newlines = "ignore", distinctGroup = true, alphabetize } = options;
  const rankOf = rankerFor(options, knowsOwnModules);
  const direction = { asc: 1, desc: -1 }[alphabetize?.order ?? ""] ?? 0;
  const foldersOf = ({ source }: ImportEntry): string[] =>
    (alphabetize?.caseInsensitive ? source.toLowerCase() : source).split("/");

  return {
    sortsBareImports: options.warnOnUnassignedImports === true,
    allows(first, second, { hasBlankLine }) {
      const [above, below] = [rankOf(first), rankOf(second)];
      const order = compareLists(above, below);
      if ((order || (direction && direction * compareFolders(foldersOf(first), foldersOf(second)))) > 0) {
        return false;
      }
      const startsGroup = distinctGroup ? order !== 0 : above[0] !== below[0];
      if (newlines === "always") return hasBlankLine === startsGroup;
      if (newlines === "always-and-inside-groups") return hasBlankLine || !startsGroup;
      return newlines !== "never" || !hasBlankLine;
    },
  };
}

/** An import's group, and its place before, in or after that group if a path group names it. */
function rankerFor(options: ImportOrderOptions, knowsOwnModules: boolean): (entry: ImportEntry) => number[] {
  const { groups = DEFAULT_GROUPS, pathGroupsExcludedImportTypes: excluded = DEFAULT_EXCLUSIONS } = options;
  const pathGroups = (options.pathGroups ?? []).map((one) => ({ ...one, matches: picomatch(one.pattern) }));
  const indexOf = (kind: string): number => {
    const index = groups.findIndex((group) => (Array.isArray(group) ? group.includes(kind) : group === kind));
    return index === -1 ? groups.length : index;
  };
  return (entry) => {
    const kind = entry.isType && indexOf("type") < groups.length ? "type" : kindOf(entry, knowsOwnModules);
    const pathGroup = excluded.includes(kind)
      ? undefined
      : pathGroups.find((one) => one.matches(entry.source));
    if (!pathGroup?.position) return [indexOf(pathGroup?.group ?? kind), 0, 0];
    return [
      indexOf(pathGroup.group),
      pathGroup.position === "before" ? -1 : 1,
      pathGroups.indexOf(pathGroup),
    ];
  };
}

function kindOf({ source, isOwn }: ImportEntry, knowsOwnModules: boolean): string {
  if (isBuiltin(source)) return "builtin";
  if (/^\.\.(?:\/|$)/.test(source)) return "parent";
  if (/^\.(?:\/(?:index(?:\.js)?)?)?$/.test(source)) return "index";
  if (isRelative(source)) return "sibling";
  if (/^@?\w/.test(source)) return isOwn && knowsOwnModules ? "internal" : "external";
  return knowsOwnModules ? "internal" : "unknown";
}

/** The rule does not compare the names of a parent and a sibling. */
function compareFolders(a: string[], b: string[]): number {
  const isMixed = (a[0] === "." && b[0] === "..") || (a[0] === ".." && b[0] === ".");
  return isMixed ? 0 : compareLists(a, b);
}
