import { accessSync, constants, statSync } from "node:fs";

const WRITE_BITS = 0o222;

/** A rename would replace such a file all the same, and so would root, so it has to be asked. */
export function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & WRITE_BITS) === 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ENOENT";
  }
}
