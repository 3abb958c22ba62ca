import { existsSync } from "node:fs";
import path from "node:path";
import { dockerFilesOf } from "../packages/docker-files";
import { declaredSpec, fieldsOf, manifestPath, readManifest, readPnpmSettings } from "../packages/manifest";
import { installRootOf, workspaceMembersOf } from "../packages/workspace";
import { displayPath } from "../paths";

const OTHER_VENDORS = { "go.mod": "Go", "go.work": "Go", "composer.json": "Composer" };

const ENTRY_FIELDS = ["main", "module", "exports", "bin", "browser", "react-native"];

/** What a new dependency on the vendored package would break here, as the end of "because …". */
export function obstacleToPackageIn(directory: string): string | undefined {
  if (isPublishable(directory)) {
    return `${displayPath(manifestPath(directory))} can be published, and a file: dependency would fail its users' installs`;
  }
  const root = installRootOf(directory);
  // A workspace that installs the library already has met the obstacles below.
  if (workspaceDependsOnLibrary(root)) return undefined;

  const [dockerFile] = dockerFilesOf(root);
  if (dockerFile) return `${displayPath(dockerFile)} may leave vendor/ out of the install`;
  if (hasSeveralReacts(root)) {
    return "the workspace has several versions of React, and one shared copy would load the wrong one";
  }
  const [file, tool] =
    Object.entries(OTHER_VENDORS).find(([name]) => existsSync(path.join(root, name))) ?? [];
  return file && `vendor/ belongs to ${tool} here (${displayPath(path.join(root, file))})`;
}

function workspaceDependsOnLibrary(root: string): boolean {
  return [root, ...workspaceMembersOf(root)].some((directory) => declaredSpec(readManifest(directory)));
}

/** Not private, and with an entry point. */
export function isPublishable(directory: string): boolean {
  const manifest = readManifest(directory) ?? {};
  const hasDefaultEntry = "version" in manifest && existsSync(path.join(directory, "index.js"));
  return !manifest.private && (hasDefaultEntry || ENTRY_FIELDS.some((field) => field in manifest));
}

/** Whether the packages installed from `root` ask for Reacts that one copy cannot satisfy. */
export function hasSeveralReacts(root: string): boolean {
  const specs = [root, ...workspaceMembersOf(root)].map((directory) => reactSpecOf(directory, root));
  const majors = specs.flatMap((spec) => /^[~^]?(\d+)[\w.-]*$/.exec(spec)?.[1] ?? []);
  const pinned = specs.filter((spec) => /^\d+\.\d+\.\d/.test(spec));
  return new Set(majors).size > 1 || new Set(pinned).size > 1;
}

function reactSpecOf(directory: string, root: string): string {
  const spec = declaredSpec(readManifest(directory), "react") ?? "";
  if (!spec.startsWith("catalog:")) return spec;
  const settings = readPnpmSettings(root) ?? fieldsOf(readManifest(root)?.workspaces);
  const catalog = fieldsOf(settings.catalogs)[spec.slice("catalog:".length) || "default"] ?? settings.catalog;
  return String(fieldsOf(catalog).react);
}
