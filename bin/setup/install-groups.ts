import path from "node:path";
import { installRootOf } from "../../project/packages/workspace";

/** The given packages, sorted and without repeats, under the folder that each is installed from. */
export function groupByInstallRoot(packageDirectories: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const directory of new Set(packageDirectories.map((given) => path.resolve(given)).sort())) {
    const root = installRootOf(directory);
    groups.set(root, [...(groups.get(root) ?? []), directory]);
  }
  return groups;
}
