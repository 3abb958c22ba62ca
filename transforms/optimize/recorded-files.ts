// Tells which of the project's files a recorded path means. That may be from another machine, or a URL's.
import { isJsxFile } from "../../record/format";
import { groupBy } from "../syntax/collections";

export interface FileMatch {
  path: string;
  /** The start of `path` that the recorded one lacks: `/me/app` for `/me/app/src/Row.jsx` and `/ci/src/Row.jsx`. */
  root: string[];
}

const segmentsOf = (path: string): string[] => path.split(/[\\/]/);

/** Gives a function from a recorded path to the files that end most like it. */
export function fileFinder(files: string[]): (recorded: string) => FileMatch[] {
  const matches = files.flatMap((path) => {
    const segments = segmentsOf(path);
    return segments.map((_, at) => ({
      path,
      root: segments.slice(0, at),
      end: segments.slice(at).join("/"),
    }));
  });
  const byEnd = groupBy(matches, ({ end }) => end);
  return (recorded) => {
    const segments = segmentsOf(recorded);
    for (let at = 0; at < segments.length; at++) {
      const found = byEnd.get(segments.slice(at).join("/"));
      if (found) return found;
    }
    return [];
  };
}

/** The folder that most recorded paths are relative to. Of two, the outer one. */
export function usualRoot(matches: FileMatch[]): string[] {
  const distinct = [...new Map(matches.map((match) => [match.path, match])).values()];
  const groups = [...groupBy(distinct, ({ root }) => root.join("/")).values()];
  const rootOf = (group: FileMatch[] | undefined): string[] => group?.[0]?.root ?? [];
  groups.sort((a, b) => b.length - a.length || rootOf(a).length - rootOf(b).length);
  return rootOf(groups[0]);
}

/** Tells whether a path is like the `known` sources, and so is no bundle's: `/src/Row.js` beside `/src/App.js`. */
export function sourceTest(known: string[]): (recorded: string) => boolean {
  const extensionOf = (path: string): string => path.slice(path.lastIndexOf("."));
  const kindsOf = (path: string): string[] => {
    const folders = segmentsOf(path).slice(0, -1);
    return folders.map((_, at) => `${folders.slice(0, at + 1).join("/")}/*${extensionOf(path)}`).reverse();
  };
  const kinds = new Set(known.map((path) => kindsOf(path)[0]));
  return (recorded) => isJsxFile(recorded) || kindsOf(recorded).some((kind) => kinds.has(kind));
}
