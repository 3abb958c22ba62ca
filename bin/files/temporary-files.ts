import { readdirSync, unlinkSync } from "node:fs";
import path from "node:path";

const TEMPORARY_NAME = /^\.inline-memo-codemod-(\d+)\.tmp$/;

/** Where this process prepares a file for the folder. */
export const temporaryFileIn = (directory: string): string =>
  path.join(directory, `.inline-memo-codemod-${process.pid}.tmp`);

/** Removes the temporary files that a killed run left in the folder. */
export function removeLeftoversIn(directory: string): void {
  for (const name of readdirSync(directory)) {
    const owner = TEMPORARY_NAME.exec(name)?.[1];
    if (owner && !isOtherLiveProcess(Number(owner))) removeQuietly(path.join(directory, name));
  }
}

/** Failing to tidy up must not hide the real error, or stop a write that can succeed. */
export function removeQuietly(file: string): void {
  try {
    unlinkSync(file);
  } catch {
    return;
  }
}

function isOtherLiveProcess(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
