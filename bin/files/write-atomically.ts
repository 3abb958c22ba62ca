import fs from "node:fs";
import path from "node:path";
import { causeOf, FileError } from "../errors";
import { digestOf } from "./digest";
import { removeLeftoversIn, removeQuietly, temporaryFileIn } from "./temporary-files";

/**
 * Leaves the file wholly old or wholly new. `expectedDigest` is that of the bytes the change was made from,
 * or null for a new file; if the file is different by now, it stays. Calls that share `tidied` search each
 * folder for leftovers only once.
 */
export function writeAtomically(
  file: string,
  bytes: Uint8Array,
  expectedDigest: string | null,
  tidied = new Set<string>(),
): void {
  let temporary: string | undefined;
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    const target = old ? fs.realpathSync.native(file) : file;
    const directory = path.dirname(target);
    if (expectedDigest === null) fs.mkdirSync(directory, { recursive: true });
    if (!tidied.has(directory)) removeLeftoversIn(directory);
    tidied.add(directory);
    temporary = temporaryFileIn(directory);
    writeNewFile(temporary, bytes, old);
    // As late as can be, since flushing to disk takes long enough for an editor to save.
    if (currentDigestOf(target) !== expectedDigest) {
      throw new FileError(
        "The file was edited during the run, and was left as it is. Run the command again.",
      );
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary) removeQuietly(temporary);
    throw error instanceof FileError ? error : new FileError(`Cannot write the file: ${causeOf(error)}.`);
  }
}

function writeNewFile(file: string, bytes: Uint8Array, model: fs.Stats | undefined): void {
  const descriptor = fs.openSync(file, "wx", model?.mode);
  try {
    // Unlike writeSync, this goes on after a short write, and so meets the error of a full disk.
    fs.writeFileSync(descriptor, bytes);
    if (model) {
      copyOwner(descriptor, model);
      fs.fchmodSync(descriptor, model.mode);
    }
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  // Only root may give a file away; a member of its group can at least keep the group.
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}

function currentDigestOf(file: string): string | null {
  return fs.existsSync(file) ? digestOf(fs.readFileSync(file)) : null;
}
