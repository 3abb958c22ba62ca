import path from "node:path";
import { findInstalledCopy, kindOfCopy, vendorDirectoryOf } from "../../project/packages/library-copy";
import { declaredSpec, manifestPath, readManifest } from "../../project/packages/manifest";
import { workspaceMembersOf } from "../../project/packages/workspace";
import { displayPath } from "../../project/paths";
import { gitignoreHiding } from "./ignored-files";
import { installCommand, isYarnClassic, packageManagerAt } from "./package-manager";
import { redirectionSteps } from "./redirection-steps";
import { runIn } from "./run-in";
import type { PlannedWrite } from "./setup-plan";
import { VENDORED_FILES } from "./vendor-writes";

/** What is left to the user, in the order in which to do it. */
export function setupSteps(root: string, packages: string[], writes: PlannedWrite[]): string[] {
  return [
    ...redirectionSteps(root, packages, vendorDirectoryOf(root)),
    ...installStep(root, packages, writes),
    ...singleReactStep(root),
    ...gitignoreStep(root),
    ...packages.filter(looksPublished).map(publishingStep),
  ];
}

function installStep(root: string, packages: string[], writes: PlannedWrite[]): string[] {
  const isInstalled = (directory: string): boolean => {
    const copy = findInstalledCopy(directory);
    return copy !== undefined && kindOfCopy(copy) === "vendored";
  };
  if (writes.length === 0 && packages.every(isInstalled)) return [];
  const vendor = vendorDirectoryOf(root);
  const isUpdate = writes.some((write) => write.before && path.dirname(write.path) === vendor);
  return [`${runIn(root, installCommand(root, isUpdate))} to install the corrected runtime.`];
}

/** pnpm and Yarn Berry install a copy for each React. The others hoist one, which finds the React at the root. */
function singleReactStep(root: string): string[] {
  if (["pnpm", "yarn"].includes(packageManagerAt(root)) && !isYarnClassic(root)) return [];
  const majors = [root, ...workspaceMembersOf(root)].flatMap(
    (directory) =>
      /^[~^]?(\d+)[\w.-]*$/.exec(declaredSpec(readManifest(directory), "react") ?? "")?.[1] ?? [],
  );
  if (new Set(majors).size < 2) return [];
  return [
    "This workspace has several versions of React, and the runtime will load the one installed at its root. " +
      `In a package on another version, hooks then throw: copy ${displayPath(vendorDirectoryOf(root))}/ into ` +
      "that package and import it from there (--import-source).",
  ];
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

function looksPublished(directory: string): boolean {
  const manifest = readManifest(directory) ?? {};
  return !manifest.private && ["files", "exports", "publishConfig"].some((field) => field in manifest);
}

function publishingStep(directory: string): string {
  return (
    `If you publish ${displayPath(manifestPath(directory))}, bundle the runtime into your build: ` +
    "a file: dependency does not reach the people who install your package."
  );
}
