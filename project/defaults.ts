import path from "node:path";
import leven from "leven";
import { countOf, OptionError, readOptions } from "../transforms/plan/options";
import { ProjectFileError, textOf } from "./packages/files";
import { type Fields, isFields, manifestPath, readManifest } from "./packages/manifest";
import { projectAncestorsOf } from "./packages/workspace";
import { displayPath } from "./paths";

/** The key in package.json, and in ESLint's `settings`. */
export const SETTINGS_KEY = "inline-memo";
const KEY_IN_TEXT = new RegExp(`["']${SETTINGS_KEY}["']`);

/** A value of the right type for each flag, in camel case. */
const SAMPLES: Fields = {
  ...readOptions({ runtime: "package", profile: "", top: 1 }),
  ...{ dry: false, failOnChange: false, changedLines: false, noSetup: false, verbose: false },
  ...{ formatter: false, prettier: false, format: "", since: "", ignore: [], jobs: 1 },
};
/** These can lose work, run a command or need two profiles, so they count only where someone types them. */
const ONLY_FLAGS = ["force", "remove", "verify", "failAbove"];
const TYPE_NAMES: Fields = { boolean: "true or false", number: "a number", string: "a string" };

/**
 * The flags in camel case. Where one of `names` is not given, the nearest package.json in or above the folder
 * that has a default for it gives that.
 */
export function withDefaults(flags: Fields, names: readonly string[], directory: string): Fields {
  const defaults = projectAncestorsOf(directory)
    .reverse()
    .flatMap((folder) => Object.entries(defaultsIn(folder)));
  const keys = names.map(inCamelCase);
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  return Object.fromEntries([
    ...defaults.filter(([key]) => keys.includes(key)),
    ...given.map(([name, value]) => [inCamelCase(name), value]),
  ]);
}

export const inCamelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** " Did you mean …?" when one of the names is near to what was typed, and "" otherwise. */
export function suggest(typed: string, names: readonly string[], prefix = ""): string {
  const word = typed.toLowerCase();
  const distanceTo = (name: string): number => leven(word, name.toLowerCase());
  const isNear = (name: string): boolean =>
    distanceTo(name) <= Math.max(2, name.length / 3) ||
    name.toLowerCase().startsWith(word) ||
    word.startsWith(name.toLowerCase());
  const [nearest] = names.filter(isNear).sort((a, b) => distanceTo(a) - distanceTo(b));
  return nearest ? ` Did you mean ${prefix}${nearest}?` : "";
}

function defaultsIn(folder: string): Fields {
  const settings = settingsIn(folder);
  if (settings === undefined) return {};
  const where = `"${SETTINGS_KEY}" in ${displayPath(manifestPath(folder))}`;
  if (!isFields(settings)) throw new OptionError(`${where} is not an object.`);
  try {
    Object.entries(settings).forEach(checkSetting);
    readOptions(settings);
  } catch (error) {
    throw error instanceof OptionError ? new OptionError(`${where}: ${error.message}`) : error;
  }
  // Paths start at the package.json. As in .gitignore, a bare name counts at any depth.
  const { ignore, profile } = settings as { ignore?: string | string[]; profile?: string };
  const anchored = (glob: string): string =>
    /^\*\*\/|^[^/]*\/?$/.test(glob) ? glob : path.resolve(folder, glob);
  return {
    ...settings,
    ...(ignore && { ignore: [ignore].flat().map(anchored) }),
    ...(profile && { profile: path.resolve(folder, profile) }),
  };
}

/** A broken package.json stops the run only if it has settings, which might keep files from being rewritten. */
function settingsIn(folder: string): unknown {
  try {
    return readManifest(folder)?.[SETTINGS_KEY];
  } catch (error) {
    if (!(error instanceof ProjectFileError) || KEY_IN_TEXT.test(textOf(manifestPath(folder)))) throw error;
    return undefined;
  }
}

function checkSetting([key, value]: [string, unknown]): void {
  if (ONLY_FLAGS.includes(key)) {
    const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    throw new OptionError(`"${key}" can be given only as the flag --${flag}.`);
  }
  const keys = Object.keys(SAMPLES).filter((name) => !ONLY_FLAGS.includes(name));
  if (!keys.includes(key)) {
    throw new OptionError(
      `Unknown key "${key}".${suggest(key, keys) || ` The keys are ${keys.join(", ")}.`}`,
    );
  }
  const type = typeof SAMPLES[key];
  const fits =
    type === "object" ? [value].flat().every((item) => typeof item === "string") : typeof value === type;
  if (!fits) {
    throw new OptionError(
      `"${key}" takes ${TYPE_NAMES[type] ?? "a list of strings"}, not ${JSON.stringify(value)}.`,
    );
  }
  if (key === "jobs") countOf(key, value);
}
