import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { ProjectFileError } from "../../project/packages/files";
import { type Fields, readManifest } from "../../project/packages/manifest";
import { projectAncestorsOf } from "../../project/packages/workspace";

/** False too for a folder that is not there yet, or cannot be listed. */
export function hasFileLike(directory: string, name: RegExp): boolean {
  try {
    return readdirSync(directory).some((entry) => name.test(entry));
  } catch {
    return false;
  }
}

/** Empty for a broken package.json, which the runtime's set-up reports. */
export function manifestIn(directory: string): Fields {
  try {
    return readManifest(directory) ?? {};
  } catch (error) {
    if (error instanceof ProjectFileError) return {};
    throw error;
  }
}

/** A formatter reads .prettierignore only where it is run, which may be any folder above the file. */
export function prettierIgnoreFilesAbove(directory: string): string[] {
  return projectAncestorsOf(directory)
    .map((ancestor) => path.join(ancestor, ".prettierignore"))
    .filter((file) => existsSync(file));
}
