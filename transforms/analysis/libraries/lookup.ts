import type { Surroundings } from "../../plan/plan";
import { cached } from "../../syntax/cache";
import { groupBy } from "../../syntax/collections";
import type { SourceFile } from "../../syntax/source-file";
import type { Origin } from "../modules/imports";
import { LIBRARIES, type Library } from "./table";

type Fact = {
  [Key in keyof Library]-?: NonNullable<Library[Key]> extends RegExp ? Key : never;
}[keyof Library];

const ROWS_BY_PACKAGE = groupBy(
  LIBRARIES.flatMap((library) => library.packages.map((name) => ({ name, library }))),
  ({ name }) => firstFolderOf(name),
);

function firstFolderOf(source: string): string {
  return source.slice(0, `${source}/`.indexOf("/"));
}

const isPartOf = (source: string, name: string): boolean =>
  source.startsWith(name) && (source[name.length] ?? "/") === "/";

/** Panda generates its package into the project, from where it is imported by a path or an alias. */
const withoutFolders = (source: string): string =>
  source.includes("styled-system/") ? source.replace(/^.*\W(?=styled-system\/)/, "") : source;

/** `lodash/debounce` and `lodash.debounce` are the `debounce` of lodash. */
const LODASH = /^lodash(?:-es)?(?:[./](\w+)(?:\.js)?)?$/;

export function libraryAt(source: string): Library | undefined {
  const name = LODASH.test(source) ? "lodash" : withoutFolders(source);
  return ROWS_BY_PACKAGE.get(firstFolderOf(name))?.find((row) => isPartOf(name, row.name))?.library;
}

/** The text that the table's patterns are tested on. */
export const exportPathOf = ({ source, names }: Origin): string =>
  [LODASH.exec(source)?.[1] ?? "default", ...names].filter((name) => name !== "default").join(".");

/** Whether the table says `fact` of what an origin leads to. */
export function isKnownTo(fact: Fact, origin: Origin | undefined): boolean {
  return origin !== undefined && libraryAt(origin.source)?.[fact]?.test(exportPathOf(origin)) === true;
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
    const library = libraryAt(source);
    if (library && !found.has(library)) found.set(library, source);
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
