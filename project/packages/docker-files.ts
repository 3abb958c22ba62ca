import path from "node:path";
import { ancestorsOf, gitRootOf, isInside, relativePath } from "../paths";
import { filesLike, readText } from "./files";
import { workspaceMembersOf } from "./workspace";

const DOCKER_FILE = /^(?:(?:docker|container)file(?:[.-].*)?|.*\.dockerfile|.*\.dockerignore)$/i;
const DOCKER_FOLDERS = [".", "docker", ".docker"];

export const isDockerignore = (file: string): boolean => file.endsWith(".dockerignore");

/** The Dockerfiles, then the .dockerignore files, of a package or workspace that is installed from `root`. */
export function dockerFilesOf(root: string): string[] {
  const members = workspaceMembersOf(root);
  const own = [...new Set([root, ...members, ...members.map(path.dirname)])].flatMap(dockerFilesIn);
  const gitRoot = gitRootOf(root) ?? root;
  // A server's Dockerfile at the top of the repository often builds the client too.
  const above = ancestorsOf(root)
    .filter((ancestor) => ancestor !== root && isInside(gitRoot, ancestor))
    .flatMap((ancestor) =>
      dockerFilesIn(ancestor).filter((file) => readText(file)?.includes(relativePath(ancestor, root))),
    );
  return [...own, ...above].sort((a, b) => Number(isDockerignore(a)) - Number(isDockerignore(b)));
}

const dockerFilesIn = (directory: string): string[] =>
  DOCKER_FOLDERS.flatMap((name) => filesLike(path.join(directory, name), DOCKER_FILE));
