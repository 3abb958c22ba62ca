import { existsSync } from "node:fs";
import path from "node:path";
import { localFolderOf } from "../../project/packages/declaration";
import { dockerFilesOf, isDockerignore } from "../../project/packages/docker-files";
import { readText } from "../../project/packages/files";
import { rulesFrom } from "../../project/packages/gitignore";
import { vendorDirectoryOf } from "../../project/packages/library-copy";
import { fieldsOf, manifestPath, readManifest } from "../../project/packages/manifest";
import { overridesAt, patchPackageFilesAt, pnpmPatchesAt } from "../../project/packages/redirections";
import { displayPath, isInside, relativePath } from "../../project/paths";
import { hasSeveralReacts, isPublishable } from "../../project/runtime/package-obstacle";
import { LIBRARY } from "../../transforms/plan/options";
import { isYarnClassic, packageManagerAt } from "./package-manager";

const USE_SOURCE =
  "run `inline-memo-codemod setup --runtime source` there and point the imports at the file that it writes";

const INSTALL =
  /^RUN\b.*\b(?:(?:npm|pnpm|yarn|bun) (?:--\S+ )*(?:ci|i|install|fetch|workspaces focus)\b(?! (?:-g|--global))|yarn(?: --\S+)*\s*(?:$|&&|;))/i;
const COPIES_VENDOR = /^(?:COPY|ADD)\b.*(?:\bvendor\b|\s\.\/?\s+\S)/i;
const COPIES_MANIFEST = /^(?:COPY|ADD) (?!--from).*\bpackage\S*\.json\b/i;
const COPIES_MODULES = /^COPY --from\b.*\bnode_modules\b/i;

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

/** What the images of a package or workspace need in order to install the vendored runtime. */
function dockerSteps(root: string): string[] {
  return dockerFilesOf(root).flatMap((file) => {
    // The build context is taken to be the install root, or the folder above it that holds the file.
    const context = isInside(path.dirname(file), root) ? path.dirname(file) : root;
    const vendor = relativePath(context, vendorDirectoryOf(root));
    return isDockerignore(file) ? ignoreStep(file, vendor) : copySteps(file, vendor, root);
  });
}

function ignoreStep(file: string, vendor: string): string[] {
  // Unlike git's patterns, Docker's start at the top, and an exception counts inside an excluded folder.
  const patterns = (readText(file) ?? "")
    .split(/\r?\n/)
    .map((line) => /^(!?)(?:\.?\/)?([^#].*)$/.exec(line.trim()) ?? []);
  const deciding = patterns.findLast(
    ([, , pattern]) => pattern && rulesFrom(`/${pattern}`).ignores(`${vendor}/index.js`),
  );
  if (!deciding || deciding[1] === "!") return [];
  return [`${displayPath(file)} keeps ${vendor}/ out of the image. Add \`!${vendor}\` at its end.`];
}

function copySteps(file: string, vendor: string, root: string): string[] {
  const instructions = (readText(file) ?? "")
    .replace(/\\\r?\n/g, " ")
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "));
  const install = instructions.findIndex((line) => INSTALL.test(line));
  // The install may hide in a script, but it needs the manifest.
  if (install === -1 && !instructions.some((line) => COPIES_MANIFEST.test(line))) return [];
  if (instructions.slice(0, install === -1 ? undefined : install).some((line) => COPIES_VENDOR.test(line))) {
    return [];
  }
  const losesLink =
    packageManagerAt(root) === "npm" && instructions.some((line) => COPIES_MODULES.test(line));
  return [
    `${displayPath(file)} installs without ${vendor}/. Add \`COPY ${vendor} ./vendor/use-inline-memo\` before the install` +
      (losesLink ? ", and in each stage that copies node_modules, where npm leaves only a link to it." : "."),
  ];
}

/** Overrides and patches of the library that have to go, other than an override to `keptFolder`. */
export function redirectionSteps(root: string, packages: string[], keptFolder?: string): string[] {
  const overrides = overridesAt(root).filter(
    ({ value }) => !keptFolder || localFolderOf({ spec: value, base: root }) !== keptFolder,
  );
  return [
    ...[...overrides, ...pnpmPatchesAt(root)].map(
      ({ file, field }) => `Remove ${LIBRARY} from "${field}" in ${displayPath(file)}.`,
    ),
    ...[...new Set([root, ...packages])]
      .flatMap(patchPackageFilesAt)
      .map((patch) => `Delete ${displayPath(patch)}, which patches the published ${LIBRARY}.`),
  ];
}
