import { declarationFor, localFolderOf } from "../../project/packages/declaration";
import { textOf } from "../../project/packages/files";
import { findInstalledCopy, kindOfCopy, vendorDirectoryOf } from "../../project/packages/library-copy";
import { readManifest } from "../../project/packages/manifest";
import { sourceFilesOf } from "../../project/packages/source-files";
import { installRootOf } from "../../project/packages/workspace";
import { displayPath } from "../../project/paths";
import { findSourceRuntime } from "../../project/runtime/runtimes";
import { isOlderThanShipped } from "../../project/runtime/shipped";
import { readStamp } from "../../project/runtime/source-text";
import { installCommand, runIn } from "./package-manager";

const SETUP = "inline-memo-codemod setup";
const OLDER = "holds an older runtime, which can lose a value's identity during a transition.";

export function isOlderCopy(copy: string | undefined): boolean {
  return (
    copy !== undefined && kindOfCopy(copy) === "vendored" && isOlderThanShipped(readManifest(copy)?.version)
  );
}

/** For a package that uses the vendored runtime of an earlier release. */
export function vendoredUpdateStep(directory: string): string[] {
  const root = installRootOf(directory);
  const vendor = vendorDirectoryOf(root);
  if (!usesVendoredCopy(directory)) return [];
  if (isOlderCopy(vendor)) {
    return [`${displayPath(vendor)}/ ${OLDER} ${runIn(directory, SETUP)} to update it.`];
  }
  if (!isOlderCopy(findInstalledCopy(directory))) return [];
  return [`node_modules ${OLDER} ${runIn(root, installCommand(root, true))} to update it.`];
}

export function sourceUpdateStep(directory: string): string[] {
  const file = findSourceRuntime(sourceFilesOf(directory));
  if (!file || !isOlderThanShipped(readStamp(textOf(file)).version)) return [];
  return [`${displayPath(file)} holds an older runtime. ${runIn(directory, SETUP)} to update it.`];
}

export function usesVendoredCopy(directory: string): boolean {
  const root = installRootOf(directory);
  const declaration = declarationFor(directory, root);
  return declaration !== undefined && localFolderOf(declaration) === vendorDirectoryOf(root);
}
