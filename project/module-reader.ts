import { CachedInputFileSystem, create } from "enhanced-resolve";
import { createPathsMatcher, type PathsMatcher, type TsConfigResult } from "get-tsconfig";
import * as fs from "node:fs";
import { dirname } from "node:path";
import type { ModuleSource } from "../transforms/plan/project/modules";
import type { TsConfigs } from "./tsconfig";

const EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mts", ".mjs", ".cts", ".cjs"];
const MAX_MODULE_BYTES = 1_000_000;
const CACHE_MILLISECONDS = 4000;

type Resolve = (directory: string, request: string) => string | false;

/** Reads the module behind an import, as a bundler would find it. */
export class ModuleReader {
  private resolve: Resolve | undefined;
  private readonly pathMatchers = new Map<TsConfigResult, PathsMatcher | null>();

  constructor(private readonly configs: TsConfigs) {}

  pathOf(importerPath: string, specifier: string): string | undefined {
    const aliased = specifier.startsWith(".") ? [] : this.aliasTargets(importerPath, specifier);
    for (const request of [...aliased, specifier]) {
      const path = this.tryResolve(dirname(importerPath), request);
      if (path) return EXTENSIONS.some((extension) => path.endsWith(extension)) ? path : undefined;
    }
    return undefined;
  }

  read(path: string): ModuleSource | undefined {
    try {
      return fs.statSync(path).size > MAX_MODULE_BYTES
        ? undefined
        : { path, text: fs.readFileSync(path, "utf8").replace(/^\uFEFF/, "") };
    } catch {
      return undefined;
    }
  }

  private aliasTargets(importerPath: string, specifier: string): string[] {
    const config = this.configs.configFor(importerPath);
    if (!config) return [];
    if (!this.pathMatchers.has(config)) this.pathMatchers.set(config, pathsMatcherOf(config));
    return this.pathMatchers.get(config)?.(specifier) ?? [];
  }

  private tryResolve(directory: string, request: string): string | false {
    this.resolve ??= create.sync({
      // The default cache is shared by the whole process, and would hide a new file from a new reader.
      fileSystem: new CachedInputFileSystem(fs, CACHE_MILLISECONDS),
      extensions: EXTENSIONS,
      extensionAlias: { ".js": [".ts", ".tsx", ".js"], ".jsx": [".tsx", ".jsx"], ".mjs": [".mts", ".mjs"] },
      conditionNames: ["source", "import", "module", "default"],
      mainFields: ["source", "module", "main"],
    });
    try {
      return this.resolve(directory, request);
    } catch {
      return false;
    }
  }
}

/** Invalid `paths` are TypeScript's to report; here they only mean that an import cannot be followed. */
function pathsMatcherOf(config: TsConfigResult): PathsMatcher | null {
  try {
    return createPathsMatcher(config);
  } catch {
    return null;
  }
}
