import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

/** A file that describes the project cannot be used. The message names the file and the cause. */
export class ProjectFileError extends Error {
  constructor(filePath: string, problem: string, cause?: unknown) {
    super(`${filePath} ${problem}${cause instanceof Error ? `: ${cause.message}` : "."}`);
  }
}

/** Undefined if a file is broken. For questions on the side: the runtime's set-up reports that file. */
export function unlessBroken<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof ProjectFileError) return undefined;
    throw error;
  }
}

/** None in a folder that is not there yet, or cannot be listed. */
export function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

export function filesLike(directory: string, name: RegExp): string[] {
  return entriesOf(directory)
    .filter((entry) => name.test(entry.name) && !entry.isDirectory())
    .map((entry) => path.join(directory, entry.name));
}

/** Undefined when there is no such file. */
export function readBytes(filePath: string): Buffer | undefined {
  try {
    // Most files that are looked for are missing, and an exception costs far more than this question.
    return statSync(filePath, { throwIfNoEntry: false }) && readFileSync(filePath);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new ProjectFileError(filePath, "cannot be read", error);
  }
}

export function readText(filePath: string): string | undefined {
  return readBytes(filePath)?.toString("utf8");
}

/** For a look at the project's code. The run itself reports a file that cannot be read. */
export const textOf = (file: string): string => unlessBroken(() => readText(file)) ?? "";
