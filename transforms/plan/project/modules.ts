import type { SourceFile } from "../../syntax/source-file";

export interface ModuleSource {
  path: string;
  text: string;
}

/** What a file's imports lead to. */
export interface ModuleAnswers {
  /** The path of the source file behind an import. Without `entersPackages`, an installed one need not be found. */
  resolveImport(importerPath: string, specifier: string, entersPackages?: boolean): string | undefined;
  readModule(path: string): ModuleSource | undefined;
  /** The packages that each package.json above the file depends on, and their scopes, nearest first. */
  dependenciesFor(filePath: string): ReadonlySet<string>[];
  /** Where the file's tsconfig takes JSX from, if it says. */
  jsxImportSourceFor(filePath: string): string | undefined;
  /** The paths of the modules whose text matches, in the file's package or workspace. */
  modulesMatching(filePath: string, pattern: RegExp): string[];
  /** The modules that this run has parsed, by path; undefined for one that does not parse. */
  parsedModules: Map<string, SourceFile | undefined>;
}

export const NO_MODULES: ModuleAnswers = {
  resolveImport: () => undefined,
  readModule: () => undefined,
  dependenciesFor: () => [],
  jsxImportSourceFor: () => undefined,
  modulesMatching: () => [],
  parsedModules: new Map(),
};
