import path from "node:path";
import { declarationFor, isPatchedOnInstall, localFolderOf } from "../../project/packages/declaration";
import { readBytes } from "../../project/packages/files";
import { GitIgnore } from "../../project/packages/gitignore";
import { findInstalledCopy, kindOfCopy, vendorDirectoryOf } from "../../project/packages/library-copy";
import { isFields, manifestPath, readManifest } from "../../project/packages/manifest";
import { workspaceMembersOf } from "../../project/packages/workspace";
import { displayPath, relativePath } from "../../project/paths";
import { shippedVersion } from "../../project/runtime/shipped";
import { isVendoredBefore } from "../../project/runtime/vendored-copy";
import { dependencySteps, redirectionSteps } from "./dependency-steps";
import { groupByInstallRoot, installCommand, runIn } from "./package-manager";
import { setDependency } from "./set-dependency";
import { joinPlans, type PlannedWrite, SetupError, type SetupPlan } from "./setup-plan";
import { VENDORED_FILES, vendorWrites } from "./vendor-writes";

/** Plans the vendored package for these packages. Writes nothing. */
export function planSetup(packageDirectories: string[], { force }: { force: boolean }): SetupPlan {
  return joinPlans(
    [...groupByInstallRoot(packageDirectories)].map(([root, packages]) =>
      planInstallRoot(root, packages, force),
    ),
  );
}

function planInstallRoot(root: string, given: string[], force: boolean): SetupPlan {
  // A member's own entry shadows the root's, so setting up the root alone would mend nothing.
  const members = given.includes(root) ? workspaceMembersOf(root) : [];
  const packages = [...new Set([...given, ...members.filter((member) => usesRegistryCopy(member, root))])];
  const vendor = vendorDirectoryOf(root);
  // Only its package.json makes a package count as set up, so that comes last: a killed run starts over.
  const writes = [
    ...vendorWrites(vendor, force),
    ...packages.flatMap((each) => manifestWrites(each, vendor)),
  ];
  return { writes, nextSteps: setupSteps(root, packages, writes) };
}

function usesRegistryCopy(member: string, root: string): boolean {
  const declaration = declarationFor(member, root);
  return Boolean(
    declaration?.isOwn && !localFolderOf(declaration) && !isPatchedOnInstall(declaration, member, root),
  );
}

function manifestWrites(packageDirectory: string, vendor: string): PlannedWrite[] {
  const path = manifestPath(packageDirectory);
  const before = readBytes(path);
  if (!before) throw new SetupError(`${displayPath(path)} does not exist. Run setup inside a package.`);
  if (!isFields(readManifest(packageDirectory)?.dependencies ?? {})) {
    throw new SetupError(`"dependencies" in ${displayPath(path)} is not an object.`);
  }
  const after = setDependency(before, `file:${relativePath(packageDirectory, vendor)}`);
  return after.equals(before) ? [] : [{ path, before, after, isRuntime: false }];
}

/** What is left to the user, in the order in which to do it. */
function setupSteps(root: string, packages: string[], writes: PlannedWrite[]): string[] {
  return [
    ...redirectionSteps(root, packages, vendorDirectoryOf(root)),
    ...installStep(root, packages, writes),
    ...gitignoreStep(root),
    ...dependencySteps(root, packages),
  ];
}

const isOlderCopy = (copy: string | undefined): boolean => isVendoredBefore(shippedVersion(), copy);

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
  const gitignore = VENDORED_FILES.map((name) => new GitIgnore().hiding(path.join(vendor, name))).find(
    Boolean,
  );
  if (!gitignore) return [];
  return [
    `${displayPath(gitignore)} ignores files in ${displayPath(vendor)}/, and other checkouts cannot install ` +
      "without them. Commit that folder with `git add --force`.",
  ];
}
