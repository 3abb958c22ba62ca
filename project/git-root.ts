import { existsSync } from "node:fs";
import path from "node:path";
import { relativePath } from "./paths";

const roots = new Map<string, string | undefined>();

/** The top of the work tree or submodule that holds the folder, found without starting git. */
export function gitRootOf(directory: string): string | undefined {
  if (!roots.has(directory)) {
    const parent = path.dirname(directory);
    const isRoot = existsSync(path.join(directory, ".git"));
    roots.set(directory, isRoot ? directory : parent === directory ? undefined : gitRootOf(parent));
  }
  return roots.get(directory);
}

export function pathFromGitRoot(): string {
  const relative = relativePath(gitRootOf(process.cwd()) ?? process.cwd(), process.cwd());
  return relative && `${relative}/`;
}
