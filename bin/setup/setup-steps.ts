import path from "node:path";
import { gitignoreHiding } from "../../project/packages/ignored-files";
import { findInstalledCopy, kindOfCopy, vendorDirectoryOf } from "../../project/packages/library-copy";
import { displayPath } from "../../project/paths";
import { dependencySteps } from "./dependency-steps";
import { installCommand } from "./package-manager";
import { redirectionSteps } from "./redirection-steps";
import { runIn } from "./run-in";
import type { PlannedWrite } from "./setup-plan";
import { isOlderCopy } from "./update-steps";
import { VENDORED_FILES } from "./vendor-writes";

/** What is left to the user, in the order in which to do it. */
export function setupSteps(root: string, packages: string[], writes: PlannedWrite[]): string[] {
  return [
    ...redirectionSteps(root, packages, vendorDirectoryOf(root)),
    ...installStep(root, packages, writes),
    ...gitignoreStep(root),
    ...dependencySteps(root, packages),
  ];
}

function installStep(root: string, packages: string[], writes: PlannedWrite[]): string[] {
  const isInstalled = (directory: string): boolean => {
    const copy = findInstalledCopy(directory);
    return copy !== undefined && kindOfCopy(copy) === "vendored" && !isOlderCopy(copy);
  };
  if (writes.length === 0 && packages.every(isInstalled)) return [];
  const vendor = vendorDirectoryOf(root);
  const isUpdate =
    writes.some((write) => write.before && path.dirname(write.path) === vendor) ||
    packages.some((each) => isOlderCopy(findInstalledCopy(each)));
  return [`${runIn(root, installCommand(root, isUpdate))} to install the corrected runtime.`];
}

function gitignoreStep(root: string): string[] {
  const vendor = vendorDirectoryOf(root);
  const gitignore = VENDORED_FILES.map((name) => gitignoreHiding(path.join(vendor, name))).find(Boolean);
  if (!gitignore) return [];
  return [
    `${displayPath(gitignore)} ignores files in ${displayPath(vendor)}/, and other checkouts cannot install ` +
      "without them. Commit that folder with `git add --force`.",
  ];
}
