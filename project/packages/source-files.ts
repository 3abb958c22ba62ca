import { type Dirent, readdirSync } from "node:fs";
import path from "node:path";
import { findHiding, type Gitignore, gitignoresIn } from "./ignored-files";
import { findPackageDirectory } from "./package-directory";
import { projectAncestorsOf } from "./workspace";

export const SOURCE_EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.[cm]?ts$/;
const GENERATED_FOLDERS = ["build", "coverage", "dist", "out", "vendor"];

/** The code that a package's authors write: no build output, nothing git-ignored, and no nested package. */
export function sourceFilesOf(packageDirectory: string): string[] {
  const generated = GENERATED_FOLDERS.map((name) => path.join(packageDirectory, name));

  const filesIn = (directory: string, outer: Gitignore[]): string[] => {
    const entries = entriesOf(directory);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    if (has("package.json") && findPackageDirectory(directory) !== packageDirectory) return [];
    const gitignores = [...gitignoresIn(has(".gitignore") ? [directory] : []), ...outer];
    return entries.flatMap((entry) => {
      const target = path.join(directory, entry.name);
      if (entry.isFile()) {
        return SOURCE_EXTENSION.test(entry.name) && !DECLARATION.test(entry.name) ? [target] : [];
      }
      const isOwnFolder =
        entry.isDirectory() &&
        !/^(?:\.|node_modules$)/.test(entry.name) &&
        !generated.includes(target) &&
        !findHiding(gitignores, target, true);
      return isOwnFolder ? filesIn(target, gitignores) : [];
    });
  };
  // Whoever works inside an ignored folder means its files.
  const above = gitignoresIn(projectAncestorsOf(packageDirectory).slice(1));
  return filesIn(packageDirectory, findHiding(above, packageDirectory, true) ? [] : above).sort();
}

/** The run itself reports a folder that cannot be listed. */
function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}
