// The other modules of a run, each parsed once.
import type { Project } from "../../plan/project";
import { parseIfPossible, type SourceFile } from "../../syntax/source-file";

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** Undefined for a module that is not found, or not to be read. */
export function readablePathOf(
  importer: SourceFile,
  specifier: string,
  project: Project,
  entersPackages: boolean,
): string | undefined {
  const path = project.resolveImport(importer.path, specifier, entersPackages);
  return path !== undefined && (entersPackages || !isInstalled(path)) ? path : undefined;
}

export function moduleAt(path: string, project: Project): SourceFile | undefined {
  const { parsedModules, unreadableModules } = project;
  if (parsedModules.has(path)) return parsedModules.get(path);
  const text = project.readModule(path)?.text;
  const file = text === undefined ? undefined : parseIfPossible(path, text);
  if (!file) unreadableModules.add(path);
  parsedModules.set(path, file);
  return file;
}

const MOST_PARSED_CHARACTERS = 4_000_000;
/** If each file needs more than that, a release after each would parse the project again for each. */
const FILES_BETWEEN_RELEASES = 500;

const filesDone = new WeakMap<Project, number>();

/**
 * Keeps memory bounded. It is for the time between two files only, since a walk knows where it has been by the
 * identity of nodes. All modules go at once, as the answers cached on one refer to the others.
 */
export function releaseModulesIfMany(project: Project): void {
  const count = (filesDone.get(project) ?? 0) + 1;
  filesDone.set(project, count);
  if (count % FILES_BETWEEN_RELEASES !== 0) return;
  const characters = [...project.parsedModules.values()].reduce(
    (sum, file) => sum + (file?.text.length ?? 0),
    0,
  );
  if (characters > MOST_PARSED_CHARACTERS) project.parsedModules.clear();
}
