import path from "node:path";
import { declarationFor, isPatchedOnInstall, localFolderOf } from "./packages/declaration";
import { ProjectFileError } from "./packages/files";
import { findInstalledCopy, kindOfCopy, vendorDirectoryOf } from "./packages/library-copy";
import { findPackageDirectory } from "./packages/package-directory";
import { installRootOf } from "./packages/workspace";

export interface RuntimeStatus {
  /** "corrected" covers patched copies. In doubt it is "published", under which only safe sites convert. */
  kind: "absent" | "corrected" | "published" | "no-package";
  packageDirectory?: string;
  /** Names the file that could not be used, when that is the doubt. */
  problem?: string;
}

/** What `use-inline-memo` means in a folder, both now and after the next install. Runs none of the project's code. */
export function runtimeStatusIn(directory: string): RuntimeStatus {
  const packageDirectory = findPackageDirectory(directory);
  try {
    return { kind: kindIn(directory, packageDirectory), packageDirectory };
  } catch (error) {
    if (!(error instanceof ProjectFileError)) throw error;
    return { kind: "published", packageDirectory, problem: error.message };
  }
}

function kindIn(directory: string, packageDirectory: string | undefined): RuntimeStatus["kind"] {
  const installedCopy = findInstalledCopy(directory);
  const installed = installedCopy && (kindOfCopy(installedCopy) ?? "published");
  // Whatever package.json promises, this is the code that runs until someone installs again.
  if (installed === "published") return "published";
  if (packageDirectory === undefined) return installed ? "corrected" : "no-package";

  const root = installRootOf(packageDirectory);
  const declaration = declarationFor(packageDirectory, root);
  if (!declaration) return installed === "changed" ? "corrected" : "absent";

  const folder = localFolderOf(declaration);
  if (folder !== undefined) {
    const declared = kindOfCopy(folder);
    // `setup` restores a lost vendored copy, and gives a workspace member its own dependency on it.
    if (
      folder === vendorDirectoryOf(root) &&
      (!declared || (declared === "vendored" && !declaration.isOwn))
    ) {
      return "absent";
    }
    return (declared ?? installed ?? "published") === "published" ? "published" : "corrected";
  }

  if (isPatchedOnInstall(declaration, packageDirectory, root)) return "corrected";
  // The next install shadows a copy from above the project, and replaces a vendored one that nothing names.
  const isLasting =
    installedCopy?.startsWith(root + path.sep) &&
    (installed === "changed" || declaration.spec.startsWith("workspace:"));
  return isLasting ? "corrected" : "published";
}
