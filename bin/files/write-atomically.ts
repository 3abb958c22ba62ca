import fs from "node:fs";
import path from "node:path";
import { causeOf, FileError } from "../errors";

const TEMPORARY_NAME = /^\.inline-memo-codemod-(\d+)\.tmp$/;

const WRITE_BITS = 0o222;

/**
 * Leaves the file wholly old or wholly new. If it no longer holds `before`, which is null for a new file, it stays.
 * Calls that share `tidied` search each folder for leftovers only once.
 */
export function writeAtomically(
  file: string,
  before: Uint8Array | null,
  after: Uint8Array,
  tidied = new Set<string>(),
): void {
  let temporary: string | undefined;
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    const target = old ? fs.realpathSync.native(file) : file;
    const directory = path.dirname(target);
    if (before === null) fs.mkdirSync(directory, { recursive: true });
    if (!tidied.has(directory)) removeLeftoversIn(directory);
    tidied.add(directory);
    temporary = path.join(directory, `.inline-memo-codemod-${process.pid}.tmp`);
    writeNewFile(temporary, after, old);
    // As late as can be, since flushing to disk takes long enough for an editor to save.
    if (!holds(target, before)) {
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

export function holds(file: string, bytes: Uint8Array | null): boolean {
  return fs.existsSync(file) ? bytes !== null && fs.readFileSync(file).equals(bytes) : bytes === null;
}

/** Removes the temporary files that a killed run left in the folder. */
function removeLeftoversIn(directory: string): void {
  for (const name of fs.readdirSync(directory)) {
    const owner = TEMPORARY_NAME.exec(name)?.[1];
    if (owner && !isOtherLiveProcess(Number(owner))) removeQuietly(path.join(directory, name));
  }
}

/** Failing to tidy up must not hide the real error, or stop a write that can succeed. */
function removeQuietly(file: string): void {
  try {
    fs.unlinkSync(file);
  } catch {
    return;
  }
}

export function isOtherLiveProcess(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** A rename would replace such a file all the same, and so would root, so it has to be asked. */
export function isReadOnly(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    return (fs.statSync(file).mode & WRITE_BITS) === 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ENOENT";
  }
}
