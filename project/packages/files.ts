import { readFileSync, statSync } from "node:fs";

/** A file that describes the project cannot be used. The message names the file and the cause. */
export class ProjectFileError extends Error {
  constructor(filePath: string, problem: string, cause?: unknown) {
    super(`${filePath} ${problem}${cause instanceof Error ? `: ${cause.message}` : "."}`);
  }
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
