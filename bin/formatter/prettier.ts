import path from "node:path";
import { causeOf, FileError } from "../errors";
import type { Formatted, Formatter } from "./formatter";
import { hasFileLike, manifestIn, prettierIgnoreFilesAbove } from "./settings";

/** What Prettier 2 and 3 have in common. Only 3 formats asynchronously. */
interface Prettier {
  getFileInfo(file: string, options: { ignorePath: string }): Promise<{ ignored: boolean }>;
  resolveConfig(file: string, options: { editorconfig: boolean }): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

export const prettier: Formatter = {
  name: "Prettier",
  packageName: "prettier",
  script: /\bprettier\b/,
  isConfiguredIn: (directory) =>
    hasFileLike(directory, /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/) ||
    "prettier" in manifestIn(directory),
  async format(texts, { manifest }) {
    const formatted: Formatted = new Map();
    for (const [file, text] of texts) {
      try {
        formatted.set(file, await formatText(require(path.dirname(manifest)) as Prettier, file, text));
      } catch (error) {
        formatted.set(file, new FileError(causeOf(error).split("\n")[0]));
      }
    }
    return formatted;
  },
};

async function formatText(api: Prettier, file: string, text: string): Promise<string> {
  for (const ignorePath of prettierIgnoreFilesAbove(path.dirname(file))) {
    if ((await api.getFileInfo(file, { ignorePath })).ignored) return text;
  }
  const config = await api.resolveConfig(file, { editorconfig: true });
  return api.format(text, { ...config, filepath: file });
}
