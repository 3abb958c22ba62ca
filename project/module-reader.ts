import { CachedInputFileSystem, create } from "enhanced-resolve";
import { createPathsMatcher, type PathsMatcher, type TsConfigResult } from "get-tsconfig";
import * as fs from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import type { ModuleSource } from "../transforms/plan/project/modules";
import { remembering } from "../transforms/syntax/collections";
import { EXTENSIONS, FolderListings } from "./folder-listings";
import type { TsConfigs } from "./tsconfig";

const MAX_MODULE_BYTES = 1_000_000;
const MAX_RECENT_MODULES = 500;
const CACHE_MILLISECONDS = 4000;
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

type Resolve = (directory: string, request: string) => string | false;

/** Reads the module behind an import, as a bundler would find it. */
export class ModuleReader {
  private resolve: Resolve | undefined;
  private readonly pathMatchers = new Map<TsConfigResult, PathsMatcher | null>();

  private readonly recent = new Map<string, ModuleSource | undefined>();
  private readonly listings = new FolderListings();
  private readonly resolveIn = remembering((directory: string) =>
    remembering((request: string) => this.find(directory, request)),
  );

  constructor(private readonly configs: TsConfigs) {}

  pathOf(importerPath: string, specifier: string, entersPackages: boolean): string | undefined {
    const directory = dirname(importerPath);
    const aliased = specifier.startsWith(".") ? [] : this.aliasTargets(importerPath, specifier);
    for (const request of [...aliased, specifier]) {
      const packageName = PACKAGE_NAME.exec(request)?.[0];
      const place = packageName && this.listings.placeOf(packageName, directory);
      if (place === "missing" || (place === "installed" && !entersPackages)) return undefined;
      const path = this.resolveIn(directory)(request);
      if (path) return EXTENSIONS.some((extension) => path.endsWith(extension)) ? path : undefined;
    }
    return undefined;
  }

  /** A search through `export *` comes past the same files many times. */
  read(path: string): ModuleSource | undefined {
    if (this.recent.size >= MAX_RECENT_MODULES) this.recent.clear();
    if (!this.recent.has(path)) this.recent.set(path, this.readFromDisk(path));
    return this.recent.get(path);
  }

  private readFromDisk(path: string): ModuleSource | undefined {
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

  private find(directory: string, request: string): string | false {
    if (!isAbsolute(request) && !/^\.\.?(?:\/|$)/.test(request)) return this.tryResolve(directory, request);
    const { listings } = this;
    const target = resolve(directory, request);
    if (!listings.mayExist(target)) return false;
    const file = /[./]$/.test(request) ? undefined : listings.fileAt(target);
    return file ?? listings.indexIn(target) ?? this.tryResolve(directory, request);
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
