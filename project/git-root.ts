import { existsSync } from "node:fs";
import path from "node:path";
import { ancestorsOf, relativePath } from "./paths";

/** The top of the work tree or submodule that holds the folder, found without starting git. */
export function gitRootOf(directory: string): string | undefined {
  return ancestorsOf(directory).find((folder) => existsSync(path.join(folder, ".git")));
}

export function pathFromGitRoot(): string {
  const relative = relativePath(gitRootOf(process.cwd()) ?? process.cwd(), process.cwd());
  return relative && `${relative}/`;
}
