import { relativePath } from "../../project/paths";
import { listPaths } from "./run-git";

/** More names than this could overflow a command line, and asking about the whole tree is as quick. */
const MOST_NAMED_FILES = 50;
const STATUS = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=no", "--ignore-submodules"];
const STATUS_PREFIX = "XY ".length;

/** Those of a repository's files that are tracked and have staged or unstaged changes. */
export function uncommittedAmong(root: string, files: string[]): string[] {
  const names = files.length <= MOST_NAMED_FILES ? files.map((file) => relativePath(root, file)) : [];
  const uncommitted = new Set(listPaths(root, [...STATUS, "--", ...names], STATUS_PREFIX));
  return files.filter((file) => uncommitted.has(file));
}
