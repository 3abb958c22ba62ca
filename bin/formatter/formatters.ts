import { parse } from "jsonc-parser";
import { existsSync } from "node:fs";
import path from "node:path";
import { filesLike, unlessBroken } from "../../project/packages/files";
import { fieldsOf, readManifest } from "../../project/packages/manifest";
import { projectAncestorsOf } from "../../project/packages/workspace";
import { BIOME_CONFIG, configsIn } from "../../project/tooling/configs";
import { causeOf, FileError } from "../errors";
import { formatInMirror } from "./format-in-mirror";
import type { Formatted, Formatter } from "./formatter";

/** What Prettier 2 and 3 have in common. Only 3 formats asynchronously. */
interface Prettier {
  getFileInfo(file: string, options: { ignorePath: string }): Promise<{ ignored: boolean }>;
  resolveConfig(file: string, options: { editorconfig: boolean }): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

const BIOME_ARGUMENTS = [
  "format",
  "--write",
  "--no-errors-on-unmatched",
  "--colors=off",
  "--max-diagnostics=9999",
];

export const prettier: Formatter = {
  name: "Prettier",
  packageName: "prettier",
  script: /\bprettier\b/,
  isConfiguredIn: (directory) =>
    filesLike(directory, /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/).length > 0 ||
    unlessBroken(() => readManifest(directory))?.prettier !== undefined,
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

export const biome: Formatter = {
  name: "Biome",
  packageName: "@biomejs/biome",
  script: /\bbiome (?:format|check|ci)\b/,
  isConfiguredIn: (directory) => filesLike(directory, BIOME_CONFIG).length > 0,
  isSwitchedOffIn(directory) {
    const config = fieldsOf(parse(configsIn(directory, BIOME_CONFIG, 0)[0]?.text ?? ""));
    const isEnabled = (section: unknown): unknown => fieldsOf(fieldsOf(section).formatter).enabled;
    return (isEnabled(config.javascript) ?? isEnabled(config)) === false;
  },
  format: async (texts, installation) => formatInMirror(texts, installation, () => BIOME_ARGUMENTS),
};

export const oxfmt: Formatter = {
  name: "oxfmt",
  packageName: "oxfmt",
  script: /\boxfmt\b/,
  isConfiguredIn: (directory) =>
    filesLike(directory, /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.\w+)$/).length > 0,
  format: async (texts, installation) =>
    formatInMirror(texts, installation, (mirrorOf) => [
      "--no-error-on-unmatched-pattern",
      ...prettierIgnoreFilesAbove(installation.home).map((file) => `--ignore-path=${mirrorOf(file)}`),
    ]),
};

/** A formatter reads .prettierignore only where it is run, which may be any folder above the file. */
function prettierIgnoreFilesAbove(directory: string): string[] {
  return projectAncestorsOf(directory)
    .map((ancestor) => path.join(ancestor, ".prettierignore"))
    .filter((file) => existsSync(file));
}
