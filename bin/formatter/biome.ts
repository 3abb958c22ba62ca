import { parse } from "jsonc-parser";
import path from "node:path";
import { readText } from "../../project/packages/files";
import { fieldsOf } from "../../project/packages/manifest";
import { formatInMirror } from "./format-in-mirror";
import type { Formatter } from "./formatter";
import { hasFileLike } from "./settings";

const CONFIGS = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
const ARGUMENTS = ["format", "--write", "--no-errors-on-unmatched", "--colors=off", "--max-diagnostics=9999"];

export const biome: Formatter = {
  name: "Biome",
  packageName: "@biomejs/biome",
  script: /\bbiome (?:format|check|ci)\b/,
  isConfiguredIn: (directory) => hasFileLike(directory, /^\.?biome\.jsonc?$/),
  isSwitchedOffIn(directory) {
    const text = CONFIGS.map((name) => readText(path.join(directory, name))).find(Boolean);
    if (!text) return false;
    const config = fieldsOf(parse(text));
    const isEnabled = (section: unknown): unknown => fieldsOf(fieldsOf(section).formatter).enabled;
    return (isEnabled(config.javascript) ?? isEnabled(config)) === false;
  },
  format: async (texts, installation) => formatInMirror(texts, installation, () => ARGUMENTS),
};
