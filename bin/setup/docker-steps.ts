import path from "node:path";
import { dockerFilesOf, isDockerignore } from "../../project/packages/docker-files";
import { readText } from "../../project/packages/files";
import { rulesFrom } from "../../project/packages/ignored-files";
import { vendorDirectoryOf } from "../../project/packages/library-copy";
import { displayPath, isInside, relativePath } from "../../project/paths";
import { packageManagerAt } from "./package-manager";

const INSTALL =
  /^RUN\b.*\b(?:(?:npm|pnpm|yarn|bun) (?:--\S+ )*(?:ci|i|install|fetch|workspaces focus)\b(?! (?:-g|--global))|yarn(?: --\S+)*\s*(?:$|&&|;))/i;
const COPIES_VENDOR = /^(?:COPY|ADD)\b.*(?:\bvendor\b|\s\.\/?\s+\S)/i;
const COPIES_MANIFEST = /^(?:COPY|ADD) (?!--from).*\bpackage\S*\.json\b/i;
const COPIES_MODULES = /^COPY --from\b.*\bnode_modules\b/i;

/** What the images of a package or workspace need in order to install the vendored runtime. */
export function dockerSteps(root: string): string[] {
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
