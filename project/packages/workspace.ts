import { existsSync, statSync } from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { ancestorsOf, relativePath } from "../paths";
import { entriesOf, ProjectFileError, readText } from "./files";
import { fieldsOf, manifestPath, readManifest, readPnpmSettings } from "./manifest";

export const LOCKFILES = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
  "npm-shrinkwrap.json": "npm",
} as const;

export function hasLockfile(directory: string): boolean {
  return Object.keys(LOCKFILES).some((name) => existsSync(path.join(directory, name)));
}

/** Ancestors up to the root of the repository: a stray package.json in a home folder is not the project's. */
export function projectAncestorsOf(directory: string): string[] {
  const ancestors = ancestorsOf(directory);
  const root = ancestors.findIndex(isOwnRepository);
  return root === -1 ? ancestors : ancestors.slice(0, root + 1);
}

/** In a linked worktree and in a submodule, `.git` is a file. What installs for a submodule may be further up. */
function isOwnRepository(directory: string): boolean {
  const dotGit = path.join(directory, ".git");
  if (!existsSync(dotGit)) return false;
  return statSync(dotGit).isDirectory() || /[\\/]worktrees[\\/][^\\/]+$/.test(readText(dotGit) ?? "");
}

/** Where the package manager installs from: the workspace that lists the package, or else the package. */
export function installRootOf(packageDirectory: string): string {
  for (const ancestor of projectAncestorsOf(packageDirectory).slice(1)) {
    try {
      if (memberTest(workspacePatterns(ancestor))(relativePath(ancestor, packageDirectory))) {
        return installRootOf(ancestor);
      }
    } catch (error) {
      // A broken file further up may be this package's workspace, unless the package installs by itself.
      if (!(error instanceof ProjectFileError && hasLockfile(packageDirectory))) throw error;
    }
  }
  return packageDirectory;
}

export function workspaceMembersOf(root: string): string[] {
  const patterns = workspacePatterns(root);
  const isMember = memberTest(patterns);
  const depths = patterns.map((pattern) => (pattern.includes("**") ? Infinity : pattern.split("/").length));
  return foldersBelow(root, Math.max(0, ...depths))
    .filter((folder) => isMember(relativePath(root, folder)) && existsSync(manifestPath(folder)))
    .sort();
}

function workspacePatterns(directory: string): string[] {
  const workspaces = readManifest(directory)?.workspaces;
  const patterns = readPnpmSettings(directory)?.packages ?? fieldsOf(workspaces).packages ?? workspaces;
  return (Array.isArray(patterns) ? patterns : [])
    .filter((pattern) => typeof pattern === "string")
    .map((pattern) => pattern.replace(/^(!?)\.\//, "$1").replace(/\/+$/, ""))
    .filter((pattern) => pattern !== "" && pattern !== "!");
}

function memberTest(patterns: string[]): (relativePath: string) => boolean {
  if (patterns.length === 0) return () => false;
  const included = patterns.filter((pattern) => !pattern.startsWith("!"));
  const ignore = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  return picomatch(included, { ignore });
}

function foldersBelow(directory: string, depth: number): string[] {
  if (depth === 0) return [];
  return entriesOf(directory)
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
    .map((entry) => path.join(directory, entry.name))
    .flatMap((folder) => [folder, ...foldersBelow(folder, depth - 1)]);
}
