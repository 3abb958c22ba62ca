import { CachedInputFileSystem, create } from "enhanced-resolve";
import { createPathsMatcher, type PathsMatcher, type TsConfigResult } from "get-tsconfig";
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import type { ModuleSource } from "../transforms/plan/project/modules";
import { remembering } from "../transforms/syntax/collections";
import type { TsConfigs } from "./tsconfig";

const EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mts", ".mjs", ".cts", ".cjs"];
const MAX_MODULE_BYTES = 1_000_000;
const CACHE_MILLISECONDS = 4000;

type Resolve = (directory: string, request: string) => string | false;

/** Reads the module behind an import, as a bundler would find it. */
export class ModuleReader {
  private resolve: Resolve | undefined;
  private readonly pathMatchers = new Map<TsConfigResult, PathsMatcher | null>();

  private readonly resolveIn = remembering((directory: string) =>
    remembering(
      (request: string) => this.plainFile(directory, request) ?? this.tryResolve(directory, request),
    ),
  );
  private readonly filesIn = remembering(listFiles);

  constructor(private readonly configs: TsConfigs) {}

  pathOf(importerPath: string, specifier: string): string | undefined {
    const aliased = specifier.startsWith(".") ? [] : this.aliasTargets(importerPath, specifier);
    for (const request of [...aliased, specifier]) {
      const path = this.resolveIn(dirname(importerPath))(request);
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

  /** Most imports name a file without its extension. Finding it in a listing is many times quicker. */
  private plainFile(directory: string, request: string): string | undefined {
    if (!(request.startsWith(".") || isAbsolute(request)) || /[./]$/.test(request)) return undefined;
    const stem = resolve(directory, request);
    const files = this.filesIn(dirname(stem));
    return EXTENSIONS.map((extension) => files.get(basename(stem) + extension)).find(Boolean);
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

/** The real paths of a folder's regular files, by name. */
function listFiles(directory: string): Map<string, string> {
  try {
    const real = fs.realpathSync.native(directory);
    const files = fs.readdirSync(real, { withFileTypes: true }).filter((entry) => entry.isFile());
    return new Map(files.map(({ name }) => [name, join(real, name)]));
  } catch {
    return new Map();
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
