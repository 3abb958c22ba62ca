import { existsSync } from "node:fs";
import path from "node:path";
import { dockerFilesOf } from "../packages/docker-files";
import { declaredSpec, manifestPath, readManifest } from "../packages/manifest";
import { isPublishable } from "../packages/publishable";
import { hasSeveralReacts } from "../packages/react-versions";
import { installRootOf, workspaceMembersOf } from "../packages/workspace";
import { displayPath } from "../paths";

const OTHER_VENDORS = { "go.mod": "Go", "go.work": "Go", "composer.json": "Composer" };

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

export function workspaceDependsOnLibrary(root: string): boolean {
  return [root, ...workspaceMembersOf(root)].some((directory) => declaredSpec(readManifest(directory)));
}
