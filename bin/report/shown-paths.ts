import { statSync } from "node:fs";
import path from "node:path";
import { displayPath, gitRootOf, pathFromGitRoot, relativePath } from "../../project/paths";
import { readGlob } from "../files/glob";
import type { Request } from "../request";
import { isForPullRequest } from "./command-line";

export interface ShownPaths {
  show(file: string): string;
  /** See `Report`. */
  pathFromGitRoot: string;
}

/**
 * Paths start at the working directory. But `actions/checkout` with a `path` puts the repository into a folder
 * below that, and a pull request knows its files only from that repository's root.
 */
export function shownPathsFor({ format, paths }: Request): ShownPaths {
  const checkout = isForPullRequest(format) ? separateCheckoutOf(paths) : undefined;
  return checkout
    ? { show: (file) => relativePath(checkout, path.resolve(file)) || ".", pathFromGitRoot: "" }
    : { show: (file) => displayPath(path.resolve(file)), pathFromGitRoot: pathFromGitRoot() };
}

function separateCheckoutOf(paths: string[]): string | undefined {
  const [root, ...others] = new Set(paths.map((pattern) => gitRootOf(readGlob(pattern).base)));
  const around = gitRootOf(process.cwd());
  if (!root || others.length > 0 || root === around) return undefined;
  const isSubmodule = around !== undefined && statSync(path.join(root, ".git")).isFile();
  return isSubmodule ? undefined : root;
}
