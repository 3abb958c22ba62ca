export interface ModuleSource {
  path: string;
  text: string;
}

/** What a transform may ask about the world around a file. Only `project/` reads the disk for the answers. */
export interface Project {
  /** Whether `use-inline-memo` means the published 0.2.0 in this file's package. */
  hasStaleRuntime(filePath: string): boolean;
  /** Whether the file's tsconfig rejects calls through an index signature. */
  needsExplicitKeys(filePath: string): boolean;
  /** Whether the file's tsconfig compiles JSX without `React` in scope. */
  hasAutomaticJsx(filePath: string): boolean;
  /** The path of the source file behind an import. */
  resolveImport(importerPath: string, specifier: string): string | undefined;
  readModule(path: string): ModuleSource | undefined;
  /** Undefined when the project has no TypeScript or no tsconfig for the file. */
  typeCheckerFor(filePath: string): TypeChecker | undefined;
}

export interface TypeChecker {
  /** For each of `afters`: whether the file has an error, or an untyped parameter, that it lacks as `before`. */
  findNewErrors(before: string, afters: string[]): boolean[];
}
