import type { SourceFile } from "../../syntax/source-file";

export interface ModuleSource {
  path: string;
  text: string;
}

/** What a file's imports lead to. */
export interface ModuleAnswers {
  /** The path of the source file behind an import. */
  resolveImport(importerPath: string, specifier: string): string | undefined;
  readModule(path: string): ModuleSource | undefined;
  /** The modules that this run has parsed, by path; undefined for one that does not parse. */
  parsedModules: Map<string, SourceFile | undefined>;
}

export const NO_MODULES: ModuleAnswers = {
  resolveImport: () => undefined,
  readModule: () => undefined,
  parsedModules: new Map(),
};
