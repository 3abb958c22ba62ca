/** Configs are read, never run: running one takes seconds, and a dry run executes none of the project's code. */
import type { ObjectProperty } from "@babel/types";
import { parse } from "jsonc-parser";
import { createRequire } from "node:module";
import { propertyNameOf } from "../../transforms/syntax/nodes";
import { parseIfPossible } from "../../transforms/syntax/source-file";
import { childOf, findPaths } from "../../transforms/syntax/tree";
import { filesLike, readText } from "../packages/files";
import { fieldsOf, manifestPath, readManifest } from "../packages/manifest";

export const ESLINT_CONFIG = /^(?:eslint\.config\.[cm]?[jt]s|\.eslintrc(?:\.\w+)?)$/;
export const OXLINT_CONFIG = /^\.?oxlint(?:rc|\.config)?\.\w+$/;
export const BIOME_CONFIG = /^\.?biome\.jsonc?$/;

/** A string that may name another config: a file near this one, or a shared one. A schema names every rule. */
const REFERENCE =
  /(?<=["'])(?:\.\.?\/[\w@./-]+|[\w@./-]*(?:[-/]config|config-|\/biome|\/oxlint)[\w./-]*)(?<!schema\.json)(?=["'])/g;
const MOST_STEPS_TO_A_SHARED_CONFIG = 3;

export interface Config {
  file: string;
  text: string;
}

/** A property of a config, at any depth. Its value is undefined where only running the config would tell. */
export interface Setting {
  name: string;
  value: unknown;
}

/** The folder's configs of one tool, then those that they build on. */
export function configsIn(directory: string, name: RegExp, steps = MOST_STEPS_TO_A_SHARED_CONFIG): Config[] {
  const files = filesLike(directory, name);
  if (name === ESLINT_CONFIG && readManifest(directory)?.eslintConfig) files.push(manifestPath(directory));
  const texts = new Map<string, string>();
  for (let step = 0, next = files; step <= steps; step++) {
    const configs = next.filter((file) => !texts.has(file));
    for (const file of configs) texts.set(file, readText(file) ?? "");
    next = configs.flatMap((file) => referencesIn(file, texts.get(file) as string));
  }
  return [...texts].map(([file, text]) => ({ file, text }));
}

/** The properties whose name matches, nearest config first. */
export function settingsIn(configs: Config[], names: RegExp): Setting[] {
  const wholeName = new RegExp(`^(?:${names.source})$`);
  return configs.flatMap(({ file, text }) => {
    const program = names.test(text) && parseIfPossible(file, asScript(file, text))?.program;
    if (!program) return [];
    return findPaths<ObjectProperty>(program, (node) => node.type === "ObjectProperty").flatMap(
      (property) => {
        const name = propertyNameOf(property.node) ?? "";
        return wholeName.test(name) ? { name, value: childOf(property, "value").evaluate().value } : [];
      },
    );
  });
}

/** Looks a path such as "assist.enabled" up in the folder's own config of Biome, if it has one. */
export function biomeSettingsIn(directory: string): ((path: string) => unknown) | undefined {
  const [config] = configsIn(directory, BIOME_CONFIG, 0);
  return (
    config && ((path) => path.split(".").reduce((value, key) => fieldsOf(value)[key], parse(config.text)))
  );
}

/** Of a switch or a lint rule: `false`, `"off"`, `[0, options]`, `{ level: "off" }`. */
export function isOff({ value }: Setting): boolean {
  const [level] = [Object(value).level ?? value].flat();
  return [false, null, 0, "off", "allow"].includes(level);
}

function asScript(file: string, text: string): string {
  if (/\.[cm]?[jt]s$/.test(file)) return text;
  if (/^\s*[{/]/.test(text)) return `(${text}\n)`;
  if (!/\.(?:ya?ml|eslintrc)$/.test(file)) return "";
  // Few projects have a YAML config, and the library takes as long to load as Babel's parser.
  const yaml = require("yaml") as typeof import("yaml");
  return `(${JSON.stringify(yaml.parseDocument(text).toJS())})`;
}

function referencesIn(file: string, text: string): string[] {
  const { resolve } = createRequire(file);
  const resolveIfThere = (reference: string): string[] => {
    try {
      return [resolve(reference)];
    } catch {
      return [];
    }
  };
  return (text.match(REFERENCE) ?? []).flatMap(
    (reference) => [reference, reference.replace(/(?:\.js)?$/, ".ts")].flatMap(resolveIfThere)[0] ?? [],
  );
}
