import path from "node:path";
import { displayPath, gitRootOf, isInside } from "../../project/paths";
import { CommandError } from "../errors";
import { listPaths, runGit } from "./run-git";

// Without rename detection, a renamed file is listed under its new name like any added one.
const DIFF = ["diff", "--name-only", "-z", "--no-renames", "--no-ext-diff"];

/** The files that differ from the merge base of HEAD and `ref`: committed, staged, unstaged or untracked. */
export function changedSince(ref: string, files: string[]): string[] {
  const root = repositoryOf(files);
  const base = mergeBaseWith(ref, root);
  const changed = new Set([
    ...listPaths(root, [...DIFF, base, "--"]),
    ...listPaths(root, [...DIFF, "--cached", base, "--"]),
    ...listPaths(root, ["ls-files", "-z", "--others", "--exclude-standard"]),
  ]);
  // git lists a changed submodule as one path.
  return files.filter((file) => changed.has(file) || changed.has(gitRootOf(path.dirname(file)) ?? file));
}

function repositoryOf(files: string[]): string {
  const [first = process.cwd()] = files;
  for (const root of [gitRootOf(process.cwd()), gitRootOf(path.dirname(first))]) {
    if (root && files.every((file) => isInside(root, file))) return root;
  }
  const outsider = files.find((file) => !gitRootOf(path.dirname(file)));
  throw new CommandError(
    outsider
      ? `--since needs git, and ${displayPath(outsider)} is not in a git repository.`
      : "--since needs all paths to be in one git repository.",
  );
}

function mergeBaseWith(ref: string, root: string): string {
  // No ref starts with a dash, and git would take it for an option.
  if (ref.startsWith("-")) throw new CommandError(`--since takes a git ref, not "${ref}".`);
  const commit = runGit(root, ["rev-parse", "--verify", "--quiet", `${ref}^{commit}`])?.trim();
  const base = commit && runGit(root, ["merge-base", "HEAD", commit])?.trim();
  if (base) return base;

  const problem = commit ? `"${ref}" has no merge base with HEAD.` : `git does not know the ref "${ref}".`;
  const isShallow = runGit(root, ["rev-parse", "--is-shallow-repository"])?.trim() === "true";
  const remedy = isShallow
    ? "This is a shallow clone: run `git fetch --unshallow`, or set `fetch-depth: 0` on actions/checkout."
    : "Check the name, or fetch it.";
  throw new CommandError(`--since: ${problem} ${remedy}`);
}
