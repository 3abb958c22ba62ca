// A trial run must find the vendored runtime without an install, so it is linked as npm would link it.
import fs from "node:fs";
import path from "node:path";
import { findInstalledCopy, vendorDirectoryOf } from "../../project/packages/library-copy";
import { findPackageDirectory } from "../../project/packages/package-directory";
import { installRootOf } from "../../project/packages/workspace";
import { LIBRARY } from "../../transforms/plan/options";
import { unique, uniqueBy } from "../../transforms/syntax/collections";
import type { Write } from "../files/undo-write";

export interface Link {
  path: string;
  target: string;
  /** The outermost folder that has to be made for it. */
  newFolder?: string;
}

/** `users` are the files that import the runtime once the writes are made. */
export function linksFor(users: string[], writes: Write[]): Link[] {
  const packages = unique(unique(users.map(path.dirname)).flatMap((one) => findPackageDirectory(one) ?? []));
  const links = packages.flatMap((directory): Link[] => {
    const root = installRootOf(directory);
    const target = vendorDirectoryOf(root);
    const isWritten = writes.some(({ file }) => path.dirname(file) === target);
    const installed = findInstalledCopy(directory);
    if (installed) {
      // pnpm and Yarn install a copy, which an update leaves behind.
      const isLinked = fs.existsSync(target) && fs.realpathSync(installed) === fs.realpathSync(target);
      return isWritten && !isLinked ? [{ path: installed, target }] : [];
    }
    if (!isWritten && !fs.existsSync(target)) return [];
    const folder = path.join(root, "node_modules");
    return [
      { path: path.join(folder, LIBRARY), target, newFolder: fs.existsSync(folder) ? undefined : folder },
    ];
  });
  return uniqueBy(links, (link) => link.path);
}

const asideOf = (link: Link): string => path.join(path.dirname(link.path), `.${LIBRARY}.before-verify`);

const lstat = (file: string): fs.Stats | undefined => fs.lstatSync(file, { throwIfNoEntry: false });

export const isLinked = (link: Link): boolean =>
  lstat(link.path)?.isSymbolicLink() === true && path.resolve(fs.readlinkSync(link.path)) === link.target;

export function addLink(link: Link): void {
  if (lstat(link.path)) fs.renameSync(link.path, asideOf(link));
  fs.mkdirSync(path.dirname(link.path), { recursive: true });
  fs.symlinkSync(link.target, link.path, "junction");
}

export function removeLink(link: Link): void {
  if (isLinked(link)) fs.unlinkSync(link.path);
  if (lstat(asideOf(link)) && !lstat(link.path)) fs.renameSync(asideOf(link), link.path);
  const { newFolder } = link;
  if (newFolder && lstat(newFolder) && fs.readdirSync(newFolder).length === 0) fs.rmdirSync(newFolder);
}

/** Yarn 2 and later refuse to run anything while package.json has a dependency that the lockfile lacks. */
export function wouldStopYarn({ file, before }: Write): boolean {
  if (path.basename(file) !== "package.json" || !before) return false;
  return fs.existsSync(path.join(installRootOf(path.dirname(file)), ".yarnrc.yml"));
}
