import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { filesLike, unlessBroken } from "../../project/packages/files";
import { readManifest } from "../../project/packages/manifest";
import { projectAncestorsOf } from "../../project/packages/workspace";
import { BIOME_CONFIG, biomeSettingsIn } from "../../project/tooling/configs";
import { FileError } from "../errors";
import { formatInMirror } from "./format-in-mirror";
import type { Formatter } from "./formatter";
import type { PrettierInput, PrettierResult } from "./prettier-process";

const STDERR = 2;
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
    const files = [...texts].map(([file, text]) => ({
      file,
      text,
      ignorePaths: prettierIgnoreFilesAbove(path.dirname(file)),
    }));
    const { error, status, signal, output } = spawnSync(
      process.execPath,
      [path.join(__dirname, "prettier-process.js"), path.dirname(manifest)],
      {
        input: JSON.stringify(files satisfies PrettierInput[]),
        encoding: "utf8",
        maxBuffer: Infinity,
        stdio: ["pipe", STDERR, STDERR, "pipe"],
      },
    );
    if (!output?.[3]) throw error ?? new Error(`It ended early, with ${signal ?? `exit code ${status}`}.`);
    const results = JSON.parse(output[3]) as PrettierResult[];
    return new Map(results.map(({ file, text, fault }) => [file, text ?? new FileError(fault)]));
  },
};

export const biome: Formatter = {
  name: "Biome",
  packageName: "@biomejs/biome",
  script: /\bbiome (?:format|check|ci)\b/,
  isConfiguredIn: (directory) => filesLike(directory, BIOME_CONFIG).length > 0,
  isSwitchedOffIn(directory) {
    const at = biomeSettingsIn(directory);
    return (at?.("javascript.formatter.enabled") ?? at?.("formatter.enabled")) === false;
  },
  format: (texts, installation) => formatInMirror(texts, installation, () => BIOME_ARGUMENTS),
};

export const oxfmt: Formatter = {
  name: "oxfmt",
  packageName: "oxfmt",
  script: /\boxfmt\b/,
  isConfiguredIn: (directory) =>
    filesLike(directory, /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.\w+)$/).length > 0,
  format: (texts, installation) =>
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
