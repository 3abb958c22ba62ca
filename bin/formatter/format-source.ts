import { existsSync } from "node:fs";
import path from "node:path";
import { gitRootOf } from "../../project/git-root";
import { ancestorsOf, isInside } from "../../project/paths";
import { parseSource } from "../../transforms/syntax/parse";
import { causeOf, FileError } from "../errors";
import { findPrettier } from "./find-prettier";

/** What Prettier 2 and 3 have in common. Only 3 formats asynchronously. */
interface Prettier {
  getFileInfo(file: string, options: { ignorePath: string }): Promise<{ ignored: boolean }>;
  resolveConfig(file: string, options: { editorconfig: boolean }): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

/** The text as the project's Prettier would save it. */
export async function formatSource(file: string, text: string): Promise<string> {
  try {
    const prettier = require(findPrettier(file)) as Prettier;
    if (await isIgnored(prettier, file)) return text;
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    const formatted = await prettier.format(text, { ...config, filepath: file });
    if (formatted !== text) parseSource(file, formatted);
    return formatted;
  } catch (error) {
    throw new FileError(`Formatting with Prettier failed: ${causeOf(error).split("\n")[0]}`);
  }
}

// Prettier reads .prettierignore only where it is run, which may be any folder above the file.
async function isIgnored(prettier: Prettier, file: string): Promise<boolean> {
  const root = gitRootOf(path.dirname(file));
  const ignoreFiles = ancestorsOf(path.dirname(file))
    .filter((directory) => !root || isInside(root, directory))
    .map((directory) => path.join(directory, ".prettierignore"))
    .filter((ignoreFile) => existsSync(ignoreFile));
  for (const ignorePath of ignoreFiles) {
    if ((await prettier.getFileInfo(file, { ignorePath })).ignored) return true;
  }
  return false;
}
