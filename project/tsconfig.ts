import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { TsConfigJson, TsConfigResult } from "get-tsconfig";

const library = (): typeof import("get-tsconfig") => require("get-tsconfig") as typeof import("get-tsconfig");

interface Config extends TsConfigResult {
  includes(filePath: string): boolean;
}

/** Finds the tsconfig.json or jsconfig.json that governs a file. */
export class TsConfigs {
  private readonly byDirectory = new Map<string, Config[]>();

  configFor(filePath: string): TsConfigResult | undefined {
    const configs = this.configsAbove(dirname(filePath));
    return configs.length > 1
      ? (configs.find((config) => config.includes(filePath)) ?? configs[0])
      : configs[0];
  }

  optionsFor(filePath: string): TsConfigJson.CompilerOptions {
    return this.configFor(filePath)?.config.compilerOptions ?? {};
  }

  /** The nearest config and those it refers to: Vite's template keeps the options in tsconfig.app.json. */
  private configsAbove(directory: string): Config[] {
    let configs = this.byDirectory.get(directory);
    if (!configs) {
      const path = ["tsconfig.json", "jsconfig.json"].map((name) => join(directory, name)).find(existsSync);
      if (path) configs = withReferences(readConfig(path));
      else configs = dirname(directory) === directory ? [] : this.configsAbove(dirname(directory));
      this.byDirectory.set(directory, configs);
    }
    return configs;
  }
}

function withReferences(root: Config): Config[] {
  const referenced = (root.config.references ?? [])
    .map(({ path }) => resolve(dirname(root.path), path))
    .map((path) =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "tsconfig.json") : path,
    )
    .filter(existsSync);
  return [root, ...referenced.map(readConfig)];
}

function readConfig(path: string): Config {
  const found = { path, config: parseLeniently(path) };
  let matcher: ReturnType<ReturnType<typeof library>["createFilesMatcher"]> | undefined;
  return {
    ...found,
    includes: (filePath) => (matcher ??= library().createFilesMatcher(found))(filePath) !== undefined,
  };
}

/** A base config that is not installed should not hide the options in the file itself. */
function parseLeniently(path: string): TsConfigResult["config"] {
  try {
    return library().parseTsconfig(path);
  } catch {
    const { parse } = require("jsonc-parser") as typeof import("jsonc-parser");
    const own = parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) as TsConfigJson | undefined;
    return { compilerOptions: own?.compilerOptions };
  }
}
