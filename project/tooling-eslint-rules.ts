/** ESLint configs are read, never run: running one takes seconds, and a dry run should execute nothing. */
import type { ObjectProperty } from "@babel/types";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { propertyNameOf } from "../transforms/syntax/nodes";
import { SourceError } from "../transforms/syntax/source-error";
import { SourceFile } from "../transforms/syntax/source-file";
import { childOf, findPaths } from "../transforms/syntax/tree";
import { readText } from "./packages/files";
import { type Fields, fieldsOf, manifestPath, readManifest } from "./packages/manifest";

const CONFIG = /^(?:eslint\.config\.[cm]?[jt]s|\.eslintrc(?:\.\w+)?)$/;
/** A string that may name another config: a shared one, or a file next to this one. */
const REFERENCE = /(?<=["'])(?:\.\.?\/[\w./-]+|[\w@./-]*(?:eslint-config|config-eslint)[\w./-]*)(?=["'])/g;
const MOST_STEPS_TO_A_SHARED_CONFIG = 3;

export interface RuleSetting {
  rule: string;
  options: Fields;
}

/** A matching rule that the folder's ESLint config, or one that it builds on, switches on. */
export function findRuleSetting(directory: string, rules: RegExp): RuleSetting | undefined {
  const names = existsSync(directory) ? readdirSync(directory).filter((name) => CONFIG.test(name)) : [];
  let files = names.map((name) => path.join(directory, name));
  if (readManifest(directory)?.eslintConfig) files.push(manifestPath(directory));
  const switchedOff = new Set<string>();

  for (let step = 0; step <= MOST_STEPS_TO_A_SHARED_CONFIG; step++) {
    const configs = [...new Set(files)].map((file) => ({ file, text: readText(file) ?? "" }));
    for (const { file, text } of configs.filter(({ text }) => rules.test(text))) {
      for (const [rule, [level, options]] of settingsIn(file, text, rules)) {
        if (level === "off" || level === 0) switchedOff.add(rule);
        else if (!switchedOff.has(rule)) return { rule, options: fieldsOf(options) };
      }
    }
    files = configs.flatMap(({ file, text }) => referencesIn(file, text));
  }
  return undefined;
}

/** Each matching rule whose setting is written out, as `[level, options]`. */
function settingsIn(file: string, text: string, rules: RegExp): [string, unknown[]][] {
  try {
    const { program } = new SourceFile(file, asScript(file, text));
    return findPaths<ObjectProperty>(program, (node) => node.type === "ObjectProperty").flatMap(
      (property) => {
        const rule = propertyNameOf(property.node) ?? "";
        const setting = rules.test(rule) ? childOf(property, "value").evaluate() : undefined;
        return setting?.confident ? [[rule, [setting.value as unknown].flat()]] : [];
      },
    );
  } catch (error) {
    if (error instanceof SourceError) return [];
    throw error;
  }
}

function asScript(file: string, text: string): string {
  if (/\.[cm]?[jt]s$/.test(file)) return text;
  if (/^\s*[{/]/.test(text)) return `(${text}\n)`;
  // Few projects have a YAML config, and the library takes as long to load as Babel's parser.
  const yaml = require("yaml") as typeof import("yaml");
  return `(${JSON.stringify(yaml.parseDocument(text).toJS())})`;
}

function referencesIn(file: string, text: string): string[] {
  const { resolve } = createRequire(file);
  return (text.match(REFERENCE) ?? []).flatMap((reference) => {
    try {
      return resolve(reference);
    } catch {
      return [];
    }
  });
}
