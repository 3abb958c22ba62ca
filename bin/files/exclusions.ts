import { realpathSync } from "node:fs";
import { GitIgnore } from "../../project/packages/gitignore";
import { displayPath, isInside, relativePath } from "../../project/paths";
import { matcherOf, readGlob } from "./glob";

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
const DECLARATION = /\.d\.[cm]?ts$/i;
const MINIFIED = /[.-]min\.[cm]?js$/i;
const DEPENDENCIES = /(?:^|\/)(?:node_modules|\.yarn|\.pnp\.[\w.]+)(?:\/|$)/;
const VERSION_CONTROL = /(?:^|\/)\.(?:git|hg|svn)(?:\/|$)/;
const VENDORED_RUNTIME = /[\\/]vendor[\\/]use-inline-memo(?:[\\/]|$)/;

/** Why a file or folder is left out, as the end of "it is …"; undefined if it is not. */
export type Exclusions = (file: string, isDirectory: boolean) => string | undefined;

export function createExclusions(ignorePatterns: string[], whyUnwanted = whyNoSource): Exclusions {
  const ignoreTests = ignorePatterns.map(ignoreTestOf);
  const gitIgnore = new GitIgnore();
  return (file, isDirectory) => {
    const unwanted = isDirectory ? undefined : whyUnwanted(file);
    if (unwanted) return unwanted;
    const shown = displayPath(file);
    if (DEPENDENCIES.test(shown)) return "part of node_modules or a package manager's files";
    if (VERSION_CONTROL.test(shown)) return "version control's own data";
    if (VENDORED_RUNTIME.test(file)) return "the vendored runtime";
    if (ignoreTests.some((ignores) => ignores(file, shown))) return "matched by --ignore";
    if (gitIgnore.hiding(file, isDirectory)) return "matched by .gitignore";
    return undefined;
  };
}

function whyNoSource(file: string): string | undefined {
  if (!SOURCE.test(file)) return "not a JavaScript or TypeScript file";
  if (DECLARATION.test(file)) return "a declaration file";
  return MINIFIED.test(file) ? "minified" : undefined;
}

function ignoreTestOf(pattern: string): (file: string, shown: string) => boolean {
  const { base, matches } = readGlob(pattern);
  const realBase = realpathSync.native(base);
  // As in .gitignore, a bare name counts at any depth. So does `**/name`, also outside the working directory.
  const name = /^(?:\*\*\/(.+?)|([^/]+))\/?$/.exec(pattern);
  const matchesAnywhere = name ? matcherOf(`**/${name[1] ?? name[2]}`) : () => false;
  return (file, shown) =>
    matchesAnywhere(shown.replace(/^(?:\.\.\/)+/, "")) ||
    (isInside(realBase, file) && matches(relativePath(realBase, file)));
}
