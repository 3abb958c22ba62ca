import { existsSync } from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { withSlashes } from "../../project/paths";

export interface Glob {
  /** The leading part of the pattern that exists on disk, as an absolute path. */
  base: string;
  /** Takes a path from the base. A pattern that matches a folder matches everything in it. */
  matches(relative: string): boolean;
}

/** Reads as much as it can as a path, so that `app/[id]/*.tsx` starts in the folder named `[id]`. */
export function readGlob(pattern: string): Glob {
  const absolute = path.resolve(pattern);
  let base = absolute;
  while (!existsSync(base) && base !== path.dirname(base)) base = path.dirname(base);
  return {
    base,
    matches: base === absolute ? () => true : matcherOf(withSlashes(path.relative(base, absolute))),
  };
}

export function matcherOf(pattern: string): (relative: string) => boolean {
  // `(main)` is a folder's name unless the pattern has a group such as `@(a|b)`.
  const glob = /[@?!+*]\(/.test(pattern) ? pattern : pattern.replace(/(?<!\\)[()]/g, "\\$&");
  const matches = picomatch([glob, `${glob}/**/*`], { dot: true, nonegate: true });
  return (relative) => matches(relative);
}
