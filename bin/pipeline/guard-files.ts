import path from "node:path";
import { gitRootOf } from "../../project/git-root";
import { displayPath } from "../../project/paths";
import { groupBy } from "../../transforms/syntax/collections";
import { causeOf } from "../errors";
import { isReadOnly } from "../files/read-only";
import { uncommittedAmong } from "../git/uncommitted";
import { notify } from "../output";
import type { Request } from "../request";
import { type Outcome, withoutEdit } from "../threads/outcome";

const UNCOMMITTED = "The file has uncommitted changes. Commit them, or pass --force to overwrite it.";
const READ_ONLY = "The file is read-only. Make it writable, or leave it out with --ignore.";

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
