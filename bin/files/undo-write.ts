import fs from "node:fs";
import path from "node:path";
import { causeOf, FileError } from "../errors";
import { holds, writeAtomically } from "./write-atomically";

export interface Write {
  /** Absolute. */
  file: string;
  /** Null where there is no file. */
  before: Uint8Array | null;
  after: Uint8Array | null;
}

/** Throws a `FileError` unless the file holds `before`, so that nobody's edit is lost. */
export function makeWrite({ file, before, after }: Write, tidiedFolders?: Set<string>): void {
  if (after) return writeAtomically(file, before, after, tidiedFolders);
  if (!holds(file, before)) throw new FileError("The file was edited during the run, and was left as it is.");
  try {
    fs.rmSync(file);
    // A folder goes with its last file, as it does in git.
    for (
      let folder = path.dirname(file);
      fs.readdirSync(folder).length === 0;
      folder = path.dirname(folder)
    ) {
      fs.rmdirSync(folder);
    }
  } catch (error) {
    throw new FileError(`Cannot delete the file: ${causeOf(error)}.`);
  }
}

/** Undoes those that were made, the last one first. Gives the cause for each that has to stay. */
export function undoWrites(writes: Write[]): Map<Write, string> {
  const staying = new Map<Write, string>();
  const tidiedFolders = new Set<string>();
  for (const write of writes.toReversed()) {
    const { file, before, after } = write;
    try {
      if (!holds(file, before)) makeWrite({ file, before: after, after: before }, tidiedFolders);
    } catch (error) {
      staying.set(write, causeOf(error));
    }
  }
  return staying;
}
