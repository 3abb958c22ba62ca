import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigJson, type TsConfigResult } from "get-tsconfig";
import { parse } from "jsonc-parser";
import { remembering, unique } from "../transforms/syntax/collections";

interface Config extends TsConfigResult {
  includes(filePath: string): boolean;
}

/** Finds the tsconfig.json or jsconfig.json that governs a file. */
export class TsConfigs {
  private readonly read = remembering(readConfig);

  /**
   * The nearest config, then what it and those above it refer to. Vite's template keeps the options in
   * tsconfig.app.json, and a workspace's root may name a package's tsconfig.test.json.
   */
  private readonly candidatesIn = remembering((directory: string): Config[] => {
    const above = dirname(directory) === directory ? [] : this.candidatesIn(dirname(directory));
    const path = ["tsconfig.json", "jsconfig.json"].map((name) => join(directory, name)).find(existsSync);
    return path ? unique([this.read(path), ...this.referencesOf(path), ...above.slice(1)]) : above;
  });

  configFor(filePath: string): TsConfigResult | undefined {
    const configs = this.candidatesIn(dirname(filePath));
    return configs.length > 1
      ? (configs.find((config) => config.includes(filePath)) ?? configs[0])
      : configs[0];
  }

  optionsFor(filePath: string): TsConfigJson.CompilerOptions {
    return this.configFor(filePath)?.config.compilerOptions ?? {};
  }

  /** The projects that a config refers to, at any depth, nearest first. */
  referencesOf(configPath: string): Config[] {
    const paths = new Set([configPath]);
    for (const path of paths) for (const next of directReferencesOf(this.read(path))) paths.add(next);
    return [...paths].slice(1).map((path) => this.read(path));
  }
}

function directReferencesOf({ path: configPath, config: { references } }: Config): string[] {
  return (Array.isArray(references) ? references : [])
    .map((reference) => resolve(dirname(configPath), String(reference?.path)))
    .filter(existsSync)
    .map((path) => (statSync(path).isDirectory() ? join(path, "tsconfig.json") : path))
    .filter(existsSync);
}

function readConfig(path: string): Config {
  const found = { path, config: parseLeniently(path) };
  return { ...found, includes: matcherOf(found) };
}

/** Lists that are malformed are TypeScript's to report. */
function matcherOf(config: TsConfigResult): Config["includes"] {
  try {
    const matcher = createFilesMatcher(config);
    return (filePath) => matcher(filePath) !== undefined;
  } catch {
    return () => false;
  }
}

/** A base config that is not installed should not hide what the file itself says. */
function parseLeniently(path: string): TsConfigResult["config"] {
  try {
    return parseTsconfig(path);
  } catch {
    const own = parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) as TsConfigJson | undefined;
    const { compilerOptions, files, include, exclude, references } = own ?? {};
    return { compilerOptions, files, include, exclude, references };
  }
}
