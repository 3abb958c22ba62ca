import { statSync } from "node:fs";
import path from "node:path";
import { displayPath, gitRootOf, isInside, pathFromGitRoot, relativePath } from "../../project/paths";
import type { Request } from "../request";
import { isForPullRequest } from "./command-line";

export interface ShownPaths {
  show(file: string): string;
  /** The paths of the command line, for someone who stands where shown paths start. */
  given: string[];
  /** See `Report`. */
  pathFromGitRoot: string;
}

/**
 * Paths start at the working directory. But `actions/checkout` with a `path` puts the repository into a folder
 * below that, and a pull request knows its files only from that repository's root.
 */
export function shownPathsFor({ format, paths }: Request, files: string[]): ShownPaths {
  const checkout = isForPullRequest(format) ? separateCheckoutOf(files) : undefined;
  if (!checkout) {
    return {
      show: (file) => displayPath(path.resolve(file)),
      given: paths,
      pathFromGitRoot: pathFromGitRoot(),
    };
  }
  const show = (file: string): string => relativePath(checkout, path.resolve(file)) || ".";
  // A path around the repository, such as `.`, means the same inside it.
  const given = paths.map((one) => (isInside(checkout, path.resolve(one)) ? show(one) : one));
  return { show, given, pathFromGitRoot: "" };
}

function separateCheckoutOf(files: string[]): string | undefined {
  const [root, ...others] = new Set(files.map((file) => gitRootOf(path.dirname(file))));
  const around = gitRootOf(process.cwd());
  if (!root || others.length > 0 || root === around) return undefined;
  const isSubmodule = around !== undefined && statSync(path.join(root, ".git")).isFile();
  return isSubmodule ? undefined : root;
}
