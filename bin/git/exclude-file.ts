import path from "node:path";
import { ProjectFileError, readText } from "../../project/packages/files";

/**
 * The `info/exclude` of a work tree, found without starting git. In a submodule or linked worktree, `.git` is a
 * file that names the real folder, and a worktree's folder names the one that all worktrees share.
 */
export function excludeFileOf(root: string): string {
  const dotGit = path.join(root, ".git");
  const own = folderNamedIn(dotGit) ?? dotGit;
  const shared = folderNamedIn(path.join(own, "commondir")) ?? own;
  return path.join(shared, "info", "exclude");
}

function folderNamedIn(file: string): string | undefined {
  try {
    const target = readText(file)
      ?.replace(/^gitdir:/, "")
      .trim();
    return target ? path.resolve(path.dirname(file), target) : undefined;
  } catch (error) {
    // It is a folder itself.
    if (error instanceof ProjectFileError) return undefined;
    throw error;
  }
}
