import { textOf } from "../../project/packages/files";
import { findInstalledCopy, vendorDirectoryOf } from "../../project/packages/library-copy";
import { sourceFilesOf } from "../../project/packages/source-files";
import { installRootOf } from "../../project/packages/workspace";
import { displayPath } from "../../project/paths";
import { findSourceRuntime } from "../../project/runtime/runtimes";
import { isBefore } from "../../project/runtime/shipped";
import { readStamp } from "../../project/runtime/source-text";
import { isVendoredBefore, usesVendoredCopy } from "../../project/runtime/vendored-copy";
import { installCommand, runIn } from "./package-manager";

const SETUP = "inline-memo-codemod setup";
const OLDER = "holds an older runtime, which can lose a value's identity during a transition.";
/** Later versions only add calls, so a project that has none of those is left in peace. */
const FIRST_SOUND_VERSION = "0.2.2";

/** For a package whose vendored runtime has a known fault. */
export function vendoredUpdateStep(directory: string): string[] {
  const root = installRootOf(directory);
  const vendor = vendorDirectoryOf(root);
  if (!usesVendoredCopy(directory)) return [];
  if (isVendoredBefore(FIRST_SOUND_VERSION, vendor)) {
    return [`${displayPath(vendor)}/ ${OLDER} ${runIn(directory, SETUP)} to update it.`];
  }
  if (!isVendoredBefore(FIRST_SOUND_VERSION, findInstalledCopy(directory))) return [];
  return [`node_modules ${OLDER} ${runIn(root, installCommand(root, true))} to update it.`];
}

export function sourceUpdateStep(directory: string): string[] {
  const file = findSourceRuntime(sourceFilesOf(directory));
  if (!file || !isBefore(FIRST_SOUND_VERSION, readStamp(textOf(file)).version)) return [];
  return [`${displayPath(file)} holds an older runtime. ${runIn(directory, SETUP)} to update it.`];
}
