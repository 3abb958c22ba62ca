import type { Surroundings } from "../../plan/plan";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { remembering } from "../../syntax/collections";
import type { SourceFile } from "../../syntax/source-file";
import type { Origin } from "../modules/imports";
import { GRANTS } from "./grants";
import { type Grant, type Granted, wordsIn } from "./grants/grant";
import { LIBRARIES, type Library } from "./table";

type Fact = {
  [Key in keyof Library]-?: NonNullable<Library[Key]> extends RegExp ? Key : never;
}[keyof Library];

const isPartOf = (source: string, name: string): boolean =>
  source.startsWith(name) && (source[name.length] ?? "/") === "/";

/** `lodash/debounce` and `lodash.debounce` are the `debounce` of lodash, and date-fns is laid out alike. */
const ONE_FUNCTION = /^(lodash|date-fns)(?:-es)?(?:[./](\w+)(?:\.js)?)?$/;

/** Panda generates its package into the project, from where it is imported by a path or an alias. */
const packageNameOf = (source: string): string =>
  ONE_FUNCTION.exec(source)?.[1] ?? source.replace(/^.*\W(?=styled-system\/)/, "");

export const isFrom = (source: string, packages: string[]): boolean =>
  packages.some((name) => isPartOf(packageNameOf(source), name));

export const rowsAt = remembering((source: string): Library[] =>
  LIBRARIES.filter(({ packages }) => isFrom(source, packages)),
);

const grantsAt = remembering((source: string): Grant[] =>
  GRANTS.filter(({ packages }) => isFrom(source, packages)),
);

/** All rows for a package as one. */
export const libraryAt = remembering((source: string): Library | undefined => {
  const [first, ...others] = rowsAt(source);
  return first && others.reduce(addRows, first);
});

function addRows(sum: Library, row: Library): Library {
  const patterns = Object.entries(row).flatMap(([fact, pattern]) => {
    const known = sum[fact as keyof Library];
    return known instanceof RegExp && pattern instanceof RegExp
      ? [[fact, new RegExp(`${known.source}|${pattern.source}`)]]
      : [];
  });
  return { ...row, ...sum, ...Object.fromEntries(patterns) };
}

/** Whether the table or a grant speaks for a package, so that its code is not read. */
export const isListed = (source: string, project: Project): boolean =>
  rowsAt(source).length > 0 || grantsAt(source).some(({ isWider }) => !isWider || project.widerGrants);

/** The text that the table's patterns are tested on. */
export const exportPathOf = ({ source, names }: Origin): string =>
  [ONE_FUNCTION.exec(source)?.[2] ?? "default", ...names].filter((name) => name !== "default").join(".");

/** Matches an export's path with a dot before each name, so that the default export is the empty text. */
const patternOf = remembering(({ exports, methods }: Grant): RegExp => {
  const stepOf = (name: string): string =>
    name === "**" ? "(?:\\.[^.]+)*" : name === "default" ? "" : `\\.${name.replaceAll("*", "[^.]*")}`;
  const anyOf = (paths: string | undefined): string =>
    wordsIn(paths)
      .map((path) => path.split(".").map(stepOf).join(""))
      .join("|");
  return new RegExp(`^(?:${anyOf(exports)})(?:${anyOf(methods)})*$`);
});

/** The grants that name what an origin leads to, the wider ones among them. */
export function grantsFor(origin: Origin): Grant[] {
  const grants = grantsAt(origin.source);
  if (grants.length === 0) return grants;
  const path = exportPathOf(origin);
  // The default export of `dayjs/plugin/utc` is not that of `dayjs`.
  const isOfSubpath = ({ packages }: Grant): boolean =>
    path === "" && !packages.includes(packageNameOf(origin.source));
  return grants.filter((grant) => patternOf(grant).test(path && `.${path}`) && !isOfSubpath(grant));
}

/** Whether the table, or a grant that holds for every command, says `fact` of what an origin leads to. */
export function isKnownTo(fact: Fact | Granted, origin: Origin | undefined): boolean {
  if (!origin) return false;
  const pattern = libraryAt(origin.source)?.[fact as Fact];
  return pattern
    ? pattern.test(exportPathOf(origin))
    : grantsFor(origin).some((grant) => grant.fact === fact && !grant.isWider);
}

export const importSourcesOf = cached((file: SourceFile): string[] =>
  file.ast.program.body.flatMap((node) => (node.type === "ImportDeclaration" ? [node.source.value] : [])),
);

/** The libraries that the file imports or its package depends on, each with the name under which it was found. */
export function librariesAround({ file, project }: Surroundings): Map<Library, string> {
  return findLibraries(file, project);
}

const findLibraries = cached((file: SourceFile, project: Surroundings["project"]): Map<Library, string> => {
  const declared = project.dependenciesFor(file.path);
  const isDeclared = (name: string): boolean => declared.some((names) => names.has(name));
  const found = new Map<Library, string>();
  for (const library of LIBRARIES) {
    const name = library.packages.find(isDeclared);
    if (name) found.set(library, name);
  }
  for (const source of importSourcesOf(file)) {
    for (const library of rowsAt(source)) if (!found.has(library)) found.set(library, source);
  }
  return found;
});

const isLive = (library: Library | undefined): boolean => !!library?.changesInPlace && !library.staysLocal;

export const importsLiveLibrary = cached((file: SourceFile): boolean =>
  importSourcesOf(file).map(libraryAt).some(isLive),
);

/** The name of a library around the file whose objects change in place and may turn up in any prop. */
export function liveLibraryAround(context: Surroundings): string | undefined {
  return [...librariesAround(context)].find(([library]) => isLive(library))?.[1];
}
