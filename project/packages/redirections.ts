import path from "node:path";
import { LIBRARY } from "../../transforms/plan/options";
import { filesLike } from "./files";
import {
  fieldsOf,
  manifestPath,
  pnpmSettingsPath,
  readManifest,
  readPnpmSettings,
  scriptsOf,
} from "./manifest";

/** A setting at the install root that changes what a dependency on the library installs. */
export interface Redirection {
  file: string;
  field: string;
  value: string;
}

export function overridesAt(root: string): Redirection[] {
  const manifest = readManifest(root);
  return [
    ...entriesForLibrary(manifestPath(root), "overrides", manifest?.overrides),
    ...entriesForLibrary(manifestPath(root), "resolutions", manifest?.resolutions),
    ...pnpmEntries(root, "overrides"),
  ];
}

export function pnpmPatchesAt(root: string): Redirection[] {
  return pnpmEntries(root, "patchedDependencies");
}

/** The library's files in `patches/`, if a script of the package runs patch-package. */
export function patchPackageFilesAt(directory: string): string[] {
  if (!scriptsOf(directory).includes("patch-package")) return [];
  return filesLike(path.join(directory, "patches"), new RegExp(`^${LIBRARY}\\+.*\\.patch$`));
}

function pnpmEntries(root: string, field: string): Redirection[] {
  return [
    ...entriesForLibrary(manifestPath(root), `pnpm.${field}`, fieldsOf(readManifest(root)?.pnpm)[field]),
    ...entriesForLibrary(pnpmSettingsPath(root), field, readPnpmSettings(root)?.[field]),
  ];
}

function entriesForLibrary(file: string, field: string, table: unknown): Redirection[] {
  return Object.entries(fieldsOf(table)).flatMap(([selector, entry]) => {
    const name = selector.replace(/^\*\*\//, "").split("@")[0];
    // npm also takes { ".": spec }, and "$name" for "whatever the dependency says".
    const value = fieldsOf(entry)["."] ?? entry;
    const applies = name === LIBRARY && typeof value === "string" && !value.startsWith("$");
    return applies ? [{ file, field, value }] : [];
  });
}
