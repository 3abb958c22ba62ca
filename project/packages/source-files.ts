import path from "node:path";
import { entriesOf } from "./files";
import { GitIgnore } from "./gitignore";
import { findPackageDirectory } from "./package-directory";

export const SOURCE_EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.[cm]?ts$/;
const GENERATED_FOLDERS = ["build", "coverage", "dist", "out", "vendor"];

/** The code that a package's authors write: no build output, nothing git-ignored, and no nested package. */
export function sourceFilesOf(packageDirectory: string): string[] {
  const generated = GENERATED_FOLDERS.map((name) => path.join(packageDirectory, name));
  const gitIgnore = new GitIgnore(packageDirectory);

  const filesIn = (directory: string): string[] => {
    const entries = entriesOf(directory);
    const hasManifest = entries.some(({ name }) => name === "package.json");
    if (hasManifest && findPackageDirectory(directory) !== packageDirectory) return [];
    return entries.flatMap((entry) => {
      const target = path.join(directory, entry.name);
      if (entry.isFile()) {
        return SOURCE_EXTENSION.test(entry.name) && !DECLARATION.test(entry.name) ? [target] : [];
      }
      const isOwnFolder =
        entry.isDirectory() &&
        !/^(?:\.|node_modules$)/.test(entry.name) &&
        !generated.includes(target) &&
        !gitIgnore.hiding(target, true);
      return isOwnFolder ? filesIn(target) : [];
    });
  };
  return filesIn(packageDirectory).sort();
}
