import { existsSync } from "node:fs";
import path from "node:path";
import { ProjectFileError } from "./files";
import { DEPENDENCY_SECTIONS, manifestPath, readManifest } from "./manifest";
import { hasLockfile, installRootOf, projectAncestorsOf } from "./workspace";

const PACKAGE_FIELDS = [...DEPENDENCY_SECTIONS, "workspaces", "packageManager", "scripts"];

/** The folder whose package.json decides what code in `directory` can import. */
export function findPackageDirectory(directory: string): string | undefined {
  const candidates = projectAncestorsOf(path.resolve(directory)).filter((ancestor) =>
    existsSync(manifestPath(ancestor)),
  );
  return candidates.find(isInstalledFor) ?? candidates.at(-1);
}

const LANDMARKS = ["package.json", "node_modules", ".git"];

/** If not, the folder has the package and the installed modules of its parent. */
export function mayBeginPackage(directory: string): boolean {
  return (
    path.dirname(directory) === directory || LANDMARKS.some((name) => existsSync(path.join(directory, name)))
  );
}

/** False for markers such as `{ "type": "module" }` or `{ "main": "Button.js" }`, which no install reads. */
function isInstalledFor(directory: string): boolean {
  try {
    const manifest = readManifest(directory) ?? {};
    return (
      PACKAGE_FIELDS.some((field) => field in manifest) ||
      hasLockfile(directory) ||
      ("name" in manifest && installRootOf(directory) !== directory)
    );
  } catch (error) {
    // Passing over a broken file would hide what it declares.
    if (error instanceof ProjectFileError) return true;
    throw error;
  }
}
