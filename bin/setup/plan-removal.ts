import { existsSync } from "node:fs";
import { ProjectFileError } from "../../project/packages/files";
import { vendorDirectoryOf } from "../../project/packages/library-copy";
import { declaredSpec, manifestPath, readManifest } from "../../project/packages/manifest";
import { workspaceMembersOf } from "../../project/packages/workspace";
import { displayPath } from "../../project/paths";
import { LIBRARY } from "../../transforms/plan/options";
import { redirectionSteps } from "./dependency-steps";
import { groupByInstallRoot, packageManagerAt, runIn } from "./package-manager";

/** How to take the library out of packages that no longer import it. */
export function removalSteps(packageDirectories: string[]): string[] {
  try {
    return [...groupByInstallRoot(packageDirectories)].flatMap(([root, packages]) => stepsAt(root, packages));
  } catch (error) {
    // The source is already rewritten, so a broken package.json must not fail the run.
    if (!(error instanceof ProjectFileError)) throw error;
    return [`Remove ${LIBRARY} from your dependencies by hand, because ${error.message}`];
  }
}

function stepsAt(root: string, packages: string[]): string[] {
  const manager = packageManagerAt(root);
  const command = `${manager} ${manager === "npm" ? "uninstall" : "remove"} ${LIBRARY}`;
  const dependents = [root, ...workspaceMembersOf(root)].filter((each) => declaredSpec(readManifest(each)));
  const uninstalls = dependents
    .filter((each) => packages.includes(each))
    .map((each) => `${runIn(each, command)}.`);
  const others = dependents.filter((each) => !packages.includes(each));
  const vendor = vendorDirectoryOf(root);

  if (others.length > 0) {
    const names = others.map((each) => displayPath(manifestPath(each))).join(", ");
    const folder = existsSync(vendor) ? ` Keep ${displayPath(vendor)}/ until it is gone from there too.` : "";
    return [...uninstalls, `${LIBRARY} is also a dependency in ${names}.${folder}`];
  }
  return [
    ...redirectionSteps(root, packages),
    ...uninstalls,
    ...(existsSync(vendor) ? [`Delete ${displayPath(vendor)}/.`] : []),
  ];
}
