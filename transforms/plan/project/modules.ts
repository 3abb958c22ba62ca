import type { SourceFile } from "../../syntax/source-file";

export interface ModuleSource {
  path: string;
  text: string;
}

/** An import, a re-export or a `require` in the module at `path`. */
export interface Import {
  path: string;
  specifier: string;
  /** The statement's text before `from`, or "import" if it takes no names. A call has none. */
  clause: string | undefined;
}

/** What a file's imports lead to. */
export interface ModuleAnswers {
  /** The path of the source file behind an import. Without `entersPackages`, an installed one need not be found. */
  resolveImport(importerPath: string, specifier: string, entersPackages?: boolean): string | undefined;
  /** Undefined also for a module that is too large to parse. */
  readModule(path: string): ModuleSource | undefined;
  /** The packages that each package.json above the file depends on, and their scopes, nearest first. */
  dependenciesFor(filePath: string): ReadonlySet<string>[];
  /** Where the file's tsconfig takes JSX from, if it says. */
  jsxImportSourceFor(filePath: string): string | undefined;
  /** The paths of the modules whose text matches, in the file's package or workspace. Asked again, it is the same list. */
  modulesMatching(filePath: string, pattern: RegExp): string[];
  /** The imports that lead to the file, in its package or workspace. */
  importsOf(filePath: string): Import[];
  /** The modules that this run has parsed, by path; undefined for one that does not parse. */
  parsedModules: Map<string, SourceFile | undefined>;
  /** The paths of the modules that this run has wanted, and that do not parse or are too large. */
  unreadableModules: Set<string>;
}

export const NO_MODULES: ModuleAnswers = {
  resolveImport: () => undefined,
  readModule: () => undefined,
  dependenciesFor: () => [],
  jsxImportSourceFor: () => undefined,
  modulesMatching: () => [],
  importsOf: () => [],
  parsedModules: new Map(),
  unreadableModules: new Set(),
};
