import path from "node:path";
import { displayPath, gitRootOf, relativePath } from "../../project/paths";
import { groupBy } from "../../transforms/syntax/collections";
import { causeOf } from "../errors";
import { isReadOnly, writeAtomically } from "../files/write-atomically";
import { listPaths } from "../git/run-git";
import { notify } from "../output";
import { startProgress } from "../progress";
import type { Request } from "../request";
import { tidyingUp } from "../signals";
import { type Outcome, withoutEdit } from "../threads/outcome";

const UNCOMMITTED = "The file has uncommitted changes. Commit them, or pass --force to overwrite it.";
const READ_ONLY = "The file is read-only. Make it writable, or leave it out with --ignore.";

/** More names than this could overflow a command line, and asking about the whole tree is as quick. */
const MOST_NAMED_FILES = 50;
const STATUS = ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=no", "--ignore-submodules"];
const STATUS_PREFIX = "XY ".length;

/** Writes each edit. One that fails becomes that file's error, and the others go on. */
export async function writeEdits(outcomes: Outcome[], { command }: Request): Promise<Outcome[]> {
  const progress = startProgress("Writing", outcomes.filter(({ edit }) => edit).length);
  const writeAll = async (): Promise<Outcome[]> => {
    const written: Outcome[] = [];
    const tidiedFolders = new Set<string>();
    for (const outcome of outcomes) {
      written.push(writeEdit(outcome, tidiedFolders));
      if (!outcome.edit) continue;
      progress.advance();
      // Ctrl-C takes effect here, between two files, and leaves no temporary file behind. A change of `optimize`
      // may span files, so its few are written without a break.
      if (command !== "optimize") await new Promise(setImmediate);
    }
    return written;
  };
  return tidyingUp(writeAll, () => progress.end());
}

function writeEdit(outcome: Outcome, tidiedFolders: Set<string>): Outcome {
  const { file, edit } = outcome;
  try {
    if (edit) writeAtomically(file, edit.before, edit.after, tidiedFolders);
    return outcome;
  } catch (error) {
    return withoutEdit(outcome, causeOf(error));
  }
}

/** Turns the edits that must not be written into errors. A dry run keeps them, with a mark. */
export function guardFiles(outcomes: Outcome[], { dry, force }: Request): Outcome[] {
  const files = outcomes.filter(({ edit }) => edit).map(({ file }) => file);
  const obstacles = new Map([
    ...(force ? [] : gitObstacles(files)),
    ...files.filter(isReadOnly).map((file) => [file, READ_ONLY] as const),
  ]);
  return outcomes.map((outcome) => {
    const obstacle = obstacles.get(outcome.file);
    if (!obstacle) return outcome;
    if (!dry) return withoutEdit(outcome, obstacle);
    notify(`A real run would not write ${displayPath(outcome.file)}: ${obstacle}`);
    return { ...outcome, wouldRefuse: obstacle };
  });
}

function gitObstacles(files: string[]): (readonly [file: string, obstacle: string])[] {
  return [...groupBy(files, (file) => gitRootOf(path.dirname(file)))].flatMap(([root, ownFiles]) => {
    if (root === undefined) return [];
    try {
      return uncommittedAmong(root, ownFiles).map((file) => [file, UNCOMMITTED] as const);
    } catch (error) {
      const obstacle = `Cannot tell whether the file has uncommitted changes: ${causeOf(error)} Pass --force to write it anyway.`;
      return ownFiles.map((file) => [file, obstacle] as const);
    }
  });
}

/** Those of a repository's files that are tracked and have staged or unstaged changes. */
function uncommittedAmong(root: string, files: string[]): string[] {
  const names = files.length <= MOST_NAMED_FILES ? files.map((file) => relativePath(root, file)) : [];
  const uncommitted = new Set(listPaths(root, [...STATUS, "--", ...names], STATUS_PREFIX));
  return files.filter((file) => uncommitted.has(file));
}
