import { createRequire } from "node:module";
import { displayPath } from "../../project/paths";
import { CommandError } from "../errors";

/** The entry of the Prettier that the file's own package would import. */
export function findPrettier(file: string): string {
  try {
    return createRequire(file).resolve("prettier");
  } catch {
    throw new CommandError(
      `--prettier needs the project's own Prettier, and none is installed for ${displayPath(file)}. ` +
        "Install it, or leave the flag out. Nothing was written.",
    );
  }
}
