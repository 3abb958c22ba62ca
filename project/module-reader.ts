import { CachedInputFileSystem, create } from "enhanced-resolve";
import { createPathsMatcher, type PathsMatcher, type TsConfigResult } from "get-tsconfig";
import * as fs from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { ModuleSource } from "../transforms/plan/project/modules";
import { remembering } from "../transforms/syntax/collections";
import { EXTENSIONS, FolderListings } from "./folder-listings";
import { unlessBroken } from "./packages/files";
import { dependenciesOf, type Fields, readManifest } from "./packages/manifest";
import { findPackageDirectory } from "./packages/package-directory";
import { installRootOf, workspaceMembersOf } from "./packages/workspace";
import type { TsConfigs } from "./tsconfig";

const MAX_MODULE_BYTES = 1_000_000;
const MAX_TEXT_BYTES = 50_000_000;
const MAX_RECENT_MODULES = 500;
const CACHE_MILLISECONDS = 4000;
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;
const BUILD_FOLDER = /^(?:dist|build|out|lib|esm?)$/;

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

  private readonly membersOf = remembering(membersByName);
  private readonly packageAt = remembering(readPackage);
  private readonly packageAround = remembering((directory: string) =>
    this.packageAt(unlessBroken(() => findPackageDirectory(directory)) ?? directory),
  );

  constructor(private readonly configs: TsConfigs) {}

  pathOf(importerPath: string, specifier: string, entersPackages: boolean): string | undefined {
    const directory = dirname(importerPath);
    const aliased = specifier.startsWith(".") ? [] : this.aliasTargets(importerPath, specifier);
    for (const request of [...aliased, specifier]) {
      const path =
        /^\.|^#\w/.test(request) || isAbsolute(request)
          ? this.resolveIn(directory)(request)
          : this.byName(request, directory, entersPackages);
      if (path) return EXTENSIONS.some((extension) => path.endsWith(extension)) ? path : undefined;
    }
    return undefined;
  }

  /** A search through `export *` comes past the same files many times. */
  read(path: string): ModuleSource | undefined {
    if (this.recent.size >= MAX_RECENT_MODULES) this.recent.clear();
    if (!this.recent.has(path)) this.recent.set(path, this.readFromDisk(path, MAX_MODULE_BYTES));
    return this.recent.get(path);
  }

  /** Also of a module that is too large to parse. */
  textOf(path: string): string | undefined {
    return (this.read(path) ?? this.readFromDisk(path, MAX_TEXT_BYTES))?.text;
  }

  private byName(request: string, directory: string, entersPackages: boolean): string | false {
    const name = PACKAGE_NAME.exec(request)?.[0] ?? "";
    const place = name ? this.listings.placeOf(name, directory) : "missing";
    if (place === "installed") return entersPackages && this.resolveIn(directory)(request);
    const around = this.packageAround(directory);
    const member = this.membersOf(around.root).get(name);
    if (member) return this.inMember(member, request, request.slice(name.length));
    if (place === "elsewhere") return this.resolveIn(directory)(request);
    // An alias that only a bundler's config has: `@/Row`, `~ui/Row` or `src/Row`.
    const inPackage = this.resolveIn(around.directory);
    const rest = request.replace(/^[@~#$]+\/?/, "");
    return !around.dependencies.has(name) && (inPackage(`./src/${rest}`) || inPackage(`./${rest}`));
  }

  /** A workspace's member may be neither linked nor built yet, and its build would hide who uses its source. */
  private inMember(member: string, request: string, subpath: string): string | false {
    const inMember = this.resolveIn(member);
    const declared = inMember(request) || inMember(`.${subpath || "/"}`);
    const isSource = declared && !BUILD_FOLDER.test(relative(member, declared).split(sep)[0] ?? "");
    return isSource ? declared : inMember(`./src${subpath}`) || declared;
  }

  private readFromDisk(path: string, mostBytes: number): ModuleSource | undefined {
    try {
      return fs.statSync(path).size > mostBytes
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

interface Package {
  directory: string;
  /** That of its workspace, or its own folder. */
  root: string;
  /** Its own, and those of the root. */
  dependencies: Set<string>;
}

const manifestIn = (folder: string): Fields | undefined => unlessBroken(() => readManifest(folder));

function readPackage(directory: string): Package {
  const root = unlessBroken(() => installRootOf(directory)) ?? directory;
  return {
    directory,
    root,
    dependencies: new Set([directory, root].map(manifestIn).flatMap(dependenciesOf)),
  };
}

function membersByName(root: string): Map<unknown, string> {
  const members = unlessBroken(() => workspaceMembersOf(root)) ?? [];
  return new Map(members.map((member) => [manifestIn(member)?.name, member]));
}

/** Invalid `paths` are TypeScript's to report; here they only mean that an import cannot be followed. */
function pathsMatcherOf(config: TsConfigResult): PathsMatcher | null {
  try {
    return createPathsMatcher(config);
  } catch {
    return null;
  }
}
