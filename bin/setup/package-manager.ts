import { existsSync } from "node:fs";
import path from "node:path";
import { fieldsOf, readManifest } from "../../project/packages/manifest";
import { LOCKFILES } from "../../project/packages/workspace";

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
