import path from "node:path";
import { readText } from "./files";
import { declaredSpec, readManifest } from "./manifest";
import { overridesAt, patchPackageFilesAt, pnpmPatchesAt } from "./redirections";

/** What the next install will give a package under the library's name. */
export interface Declaration {
  spec: string;
  /** The folder that paths in `spec` start from. */
  base: string;
  /** False when the package only inherits the name from its workspace. */
  isOwn: boolean;
}

export function declarationFor(packageDirectory: string, root: string): Declaration | undefined {
  const own = declaredSpec(readManifest(packageDirectory));
  const override = overridesAt(root)[0]?.value;
  const spec = override ?? own ?? declaredSpec(readManifest(root));
  if (spec === undefined) return undefined;
  const isOwn = own !== undefined;
  return { spec, base: isOwn && override === undefined ? packageDirectory : root, isOwn };
}

/** The folder that a `file:`, `link:`, `portal:` or `workspace:` path names; not a tarball. */
export function localFolderOf({ spec, base }: Pick<Declaration, "spec" | "base">): string | undefined {
  const folder = /^(?:file:|link:|portal:|workspace:(?=\.)|(?=\.{0,2}\/))(.+)$/.exec(spec)?.[1];
  return folder === undefined || /\.(?:tgz|tar|tar\.gz)$/.test(folder)
    ? undefined
    : path.resolve(base, folder);
}

/** Whether installs apply a patch to the library's code. A patch to its types or README mends nothing. */
export function isPatchedOnInstall(
  declaration: Declaration,
  packageDirectory: string,
  root: string,
): boolean {
  const patches = [
    ...yarnPatchFiles(declaration, root),
    ...pnpmPatchesAt(root).map(({ value }) => path.resolve(root, value)),
    ...[packageDirectory, root].flatMap(patchPackageFilesAt),
  ];
  return patches.some((patch) => /^\+\+\+ .*\.js\s*$/m.test(readText(patch) ?? ""));
}

// patch:use-inline-memo@npm%3A0.2.0#~/.yarn/patches/fix.patch, where ~ is the install root
function yarnPatchFiles({ spec, base }: Declaration, root: string): string[] {
  const files = /^patch:[^#]*#(.+?)(?:::.*)?$/.exec(spec)?.[1]?.split("&") ?? [];
  return files.map((file) =>
    file.startsWith("~/") ? path.join(root, file.slice(2)) : path.resolve(base, file),
  );
}
