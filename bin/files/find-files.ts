import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { displayPath, isInside, relativePath } from "../../project/paths";
import { causeOf } from "../errors";
import type { Exclusions } from "./exclusions";
import { readGlob } from "./glob";

export interface FoundFiles {
  /** Absolute real paths, each once, sorted. */
  files: string[];
  /** Folders that could not be listed, with the cause. */
  unreadable: Map<string, string>;
  /** Arguments that are neither a path nor a glob with a match. */
  unmatched: string[];
  /** Sentences on what was named, or linked to, and still left out. */
  passedOver: string[];
}

interface Walk {
  exclusions: Exclusions;
  files: string[];
  links: string[];
  unreadable: Map<string, string>;
}

export function findFiles(patterns: string[], exclusions: Exclusions): FoundFiles {
  const walks = new Map<string, Walk>();
  const files = new Set<string>();
  const links = new Set<string>();
  const found: FoundFiles = { files: [], unreadable: new Map(), unmatched: [], passedOver: [] };

  for (const pattern of new Set(patterns)) {
    const glob = readGlob(pattern);
    const base = realpathSync.native(glob.base);
    const stats = statSync(base);
    const isPath = existsSync(pattern);
    const reason =
      stats.isFile() || stats.isDirectory() ? exclusions(base, stats.isDirectory()) : "not a regular file";
    if (!isPath && !(stats.isDirectory() && /[*?[{(]/.test(pattern))) {
      found.unmatched.push(pattern);
    } else if (reason) {
      found.passedOver.push(`Passed over ${pattern}: it is ${reason}.`);
    } else if (stats.isFile()) {
      files.add(base);
    } else {
      const walk =
        walks.get(base) ?? walkInto(base, { exclusions, files: [], links: [], unreadable: found.unreadable });
      walks.set(base, walk);
      const matches = (file: string): boolean => glob.matches(relativePath(base, file));
      const matching = walk.files.filter(matches);
      for (const file of matching) files.add(file);
      for (const link of walk.links.filter(matches)) links.add(link);
      if (!isPath && matching.length === 0) found.unmatched.push(pattern);
    }
  }

  found.files = [...files].sort();
  for (const link of [...links].sort()) {
    if (!leadsElsewhere(link, files, [...walks.keys()], exclusions)) continue;
    found.passedOver.push(
      `Passed over ${displayPath(link)}: it is a symbolic link. Name it as a path to follow it.`,
    );
  }
  return found;
}

// Links are not followed, so there are no loops, and nothing outside the named folders changes.
function walkInto(directory: string, walk: Walk): Walk {
  for (const entry of entriesOf(directory, walk)) {
    const file = directory.endsWith(path.sep) ? directory + entry.name : directory + path.sep + entry.name;
    if (entry.isSymbolicLink()) walk.links.push(file);
    else if (entry.isDirectory() && !walk.exclusions(file, true)) walkInto(file, walk);
    else if (entry.isFile() && !walk.exclusions(file, false)) walk.files.push(file);
  }
  return walk;
}

function entriesOf(directory: string, walk: Walk): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    walk.unreadable.set(directory, `Cannot list the folder: ${causeOf(error)}.`);
    return [];
  }
}

/** Whether following the link could have added source files to the run. */
function leadsElsewhere(link: string, files: Set<string>, walked: string[], exclusions: Exclusions): boolean {
  if (!existsSync(link)) return false;
  const target = realpathSync.native(link);
  const isDirectory = statSync(target).isDirectory();
  if (exclusions(link, isDirectory) || exclusions(target, isDirectory)) return false;
  if (!isDirectory) return !files.has(target);
  return !isInside(target, link) && !walked.some((directory) => isInside(directory, target));
}
