import { existsSync } from "node:fs";
import path from "node:path";
import { readText } from "../../project/packages/files";
import { fieldsOf, readManifest } from "../../project/packages/manifest";
import { installRootOf, LOCKFILES } from "../../project/packages/workspace";
import { displayPath } from "../../project/paths";
import { LIBRARY } from "../../transforms/plan/options";
import { groupBy, unique } from "../../transforms/syntax/collections";

const PACKAGE_MANAGERS = ["npm", "pnpm", "yarn", "bun"] as const;
export type PackageManager = (typeof PACKAGE_MANAGERS)[number];

const TELLTALE_FILES: Record<string, PackageManager> = {
  ...LOCKFILES,
  "pnpm-workspace.yaml": "pnpm",
  ".yarnrc.yml": "yarn",
  ".yarnrc": "yarn",
};

export function packageManagerAt(root: string): PackageManager {
  const manifest = readManifest(root);
  const named = manifest?.packageManager ?? fieldsOf(fieldsOf(manifest?.devEngines).packageManager).name;
  return (
    PACKAGE_MANAGERS.find((name) => name === String(named).split("@")[0]) ??
    Object.entries(TELLTALE_FILES).find(([file]) => existsSync(path.join(root, file)))?.[1] ??
    "npm"
  );
}

export function isYarnClassic(root: string): boolean {
  const isBerry =
    /^yarn@(?!1\.)/.test(String(readManifest(root)?.packageManager)) ||
    existsSync(path.join(root, ".yarnrc.yml")) ||
    /^__metadata:/m.test(readText(path.join(root, "yarn.lock")) ?? "");
  return packageManagerAt(root) === "yarn" && !isBerry;
}

/** The command after which node_modules holds what the vendored folder holds. */
export function installCommand(root: string, isUpdate: boolean): string {
  const manager = packageManagerAt(root);
  // Yarn classic does not notice that a folder it has copied has changed.
  if (isUpdate && isYarnClassic(root)) return "yarn install --force";
  // With this setting npm takes whatever copy is installed, even the published one, as up to date.
  // `update` replaces the published copy, and only `ci` an older copy of the same folder.
  const copiesFolders = /^install-links\s*=\s*true/m.test(readText(path.join(root, ".npmrc")) ?? "");
  if (manager === "npm" && copiesFolders) return `npm update ${LIBRARY}${isUpdate ? " && npm ci" : ""}`;
  return `${manager} install`;
}

/** "Run `command`", with the folder when it is not the current one. */
export function runIn(directory: string, command: string): string {
  const folder = displayPath(directory);
  return `Run \`${command}\`${folder === "." ? "" : ` in ${folder}/`}`;
}

/** The given packages, sorted and without repeats, under the folder that each is installed from. */
export function groupByInstallRoot(packageDirectories: string[]): Map<string, string[]> {
  return groupBy(unique(packageDirectories).sort(), installRootOf);
}
