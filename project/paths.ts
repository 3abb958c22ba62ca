import { existsSync } from "node:fs";
import path from "node:path";

/** The way from a folder to a file, with `/` on every system. */
export function relativePath(directory: string, file: string): string {
  // path.relative resolves both of its arguments, which shows over thousands of files.
  const relative = file.startsWith(directory + path.sep)
    ? file.slice(directory.length + 1)
    : path.relative(directory, file);
  return withSlashes(relative);
}

export function withSlashes(file: string): string {
  return path.sep === "/" ? file : file.replaceAll(path.sep, "/");
}

/** A path as the report and the notices give it. */
export function displayPath(file: string): string {
  return relativePath(process.cwd(), file) || ".";
}

/** True for the folder itself too. */
export function isInside(directory: string, file: string): boolean {
  return (
    file === directory || file.startsWith(directory.endsWith(path.sep) ? directory : directory + path.sep)
  );
}

/** The folder and each one above it, nearest first. */
export function ancestorsOf(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

/** The top of the work tree or submodule that holds the folder, found without starting git. */
export function gitRootOf(directory: string): string | undefined {
  return ancestorsOf(directory).find((folder) => existsSync(path.join(folder, ".git")));
}

export function pathFromGitRoot(): string {
  const relative = relativePath(gitRootOf(process.cwd()) ?? process.cwd(), process.cwd());
  return relative && `${relative}/`;
}
