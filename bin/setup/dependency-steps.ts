import { existsSync } from "node:fs";
import path from "node:path";
import { vendorDirectoryOf } from "../../project/packages/library-copy";
import { fieldsOf, manifestPath, readManifest } from "../../project/packages/manifest";
import { isPublishable } from "../../project/packages/publishable";
import { hasSeveralReacts } from "../../project/packages/react-versions";
import { displayPath } from "../../project/paths";
import { LIBRARY } from "../../transforms/plan/options";
import { dockerSteps } from "./docker-steps";
import { isYarnClassic, packageManagerAt } from "./package-manager";

const USE_SOURCE =
  "run `inline-memo-codemod setup --runtime source` there and point the imports at the file that it writes";

/** What else these packages need, given that they depend on the vendored package. */
export function dependencySteps(root: string, packages: string[]): string[] {
  return [...dockerSteps(root), ...singleReactStep(root), ...packages.flatMap(publishingStep)];
}

/** The other installs hoist one copy, which finds the React at the root. */
function installsCopyPerReact(root: string): boolean {
  const manager = packageManagerAt(root);
  if (manager === "bun") return existsSync(path.join(root, "node_modules/.bun"));
  return manager === "pnpm" || (manager === "yarn" && !isYarnClassic(root));
}

function singleReactStep(root: string): string[] {
  if (installsCopyPerReact(root) || !hasSeveralReacts(root)) return [];
  return [
    `This workspace has several versions of React, and ${displayPath(vendorDirectoryOf(root))}/ will load the one ` +
      `at its root. In a package on another version, hooks then throw: ${USE_SOURCE}.`,
  ];
}

function publishingStep(directory: string): string[] {
  const manifest = readManifest(directory) ?? {};
  const looksPublished =
    isPublishable(directory) || (!manifest.private && ("files" in manifest || "publishConfig" in manifest));
  const isBundled =
    LIBRARY in fieldsOf(manifest.devDependencies) && !(LIBRARY in fieldsOf(manifest.dependencies));
  if (!looksPublished || isBundled) return [];
  return [
    `If you publish ${displayPath(manifestPath(directory))}, its file: dependency fails your users' installs. ` +
      `Move ${LIBRARY} to "devDependencies" and bundle it into your build, or ${USE_SOURCE}.`,
  ];
}
