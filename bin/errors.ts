import { getSystemErrorMap } from "node:util";

/** Ends the whole run with exit code 2. */
export class CommandError extends Error {}

/** The command line itself is wrong. */
export class UsageError extends CommandError {}

/** Concerns one file, whose name the report adds. The other files go on. */
export class FileError extends Error {}

/** An error's cause in words. Node's own message for a system error holds absolute and temporary paths. */
export function causeOf(error: unknown): string {
  const { errno, message } = Object(error) as Partial<NodeJS.ErrnoException>;
  const [code, description] = getSystemErrorMap().get(errno ?? 0) ?? [];
  return code ? `${description} (${code})` : (message ?? String(error));
}
