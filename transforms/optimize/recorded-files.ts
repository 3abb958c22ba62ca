// Tells which of the project's files a recorded path means. That may be from another machine, or a URL's.
import { isJsxFile } from "../../record/format";
import { groupBy, startsWith } from "../syntax/collections";

export interface FileMatch {
  path: string;
  /** The start of `path` that the recorded one lacks: `/me/app` for `/me/app/src/Row.jsx` and `/ci/src/Row.jsx`. */
  root: string[];
  /** Whether all of the recorded path is there, below some folder. */
  isRelative: boolean;
}

/** What a dev server puts before a path in the project: `/`, `[project]/` or `/(app-pages-browser)/./`. */
const SERVER_PREFIX = /^(?:.*\/\.\/|\[project\]\/|\.?\/)/;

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
    const segments = segmentsOf(recorded.replace(/(?:%[\dA-F]{2})+/gi, decoded));
    const start = segmentsOf(SERVER_PREFIX.exec(recorded)?.[0] ?? "").length - 1;
    for (let at = 0; at < segments.length; at++) {
      const found = byEnd.get(segments.slice(at).join("/"));
      if (found) {
        return found.map(({ path, root }) => ({ path, root, isRelative: at <= start && root.length > 0 }));
      }
    }
    return [];
  };
}

const decoded = (escapes: string): string => Buffer.from(escapes.replaceAll("%", ""), "hex").toString();

/**
 * Tells the matches that agree with most of the `sure` ones. `src/b/Row.jsx` is not the recorded `src/a/Row.jsx` if
 * the other paths fit from `src` on. One profile may hold both absolute paths and those of URLs.
 */
export function fitTest(sure: FileMatch[]): (match: FileMatch) => boolean {
  const ofAll = usualRoot(sure);
  const ofRelative = usualRoot(sure.filter(({ isRelative }) => isRelative));
  return ({ root, isRelative }) => startsWith(ofAll, root) || (isRelative && startsWith(ofRelative, root));
}

/** The folder that most recorded paths are relative to. Of two, the outer one. */
function usualRoot(matches: FileMatch[]): string[] {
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
