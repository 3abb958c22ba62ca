/** The options of eslint-plugin-import's `order` rule that decide where an import goes. */
export interface ImportOrderOptions {
  groups?: (string | string[])[];
  pathGroups?: { pattern: string; group: string; position?: "before" | "after" }[];
  pathGroupsExcludedImportTypes?: string[];
  distinctGroup?: boolean;
  "newlines-between"?: string;
  alphabetize?: { order?: string; caseInsensitive?: boolean };
  warnOnUnassignedImports?: boolean;
}

export type BiomeGroup = string | string[] | { type?: boolean; source?: string | string[] };

/** A tool that checks the order of imports, with its settings as the user wrote them. */
export type ImportSorter =
  | { tool: "import/order"; options: ImportOrderOptions }
  | { tool: "simple-import-sort"; options: { groups?: string[][] } }
  | { tool: "biome"; options: { groups?: BiomeGroup[] } };

/** The compiler itself, or only the lint rules that run its analysis. */
export type CompilerUse = "compiler" | "lint-rules";

export type Linter = "eslint" | "oxlint" | "biome";

/** How the project builds and lints a file. */
export interface ToolingAnswers {
  /** Whether the file's tsconfig compiles JSX without `React` in scope. */
  hasAutomaticJsx(filePath: string): boolean;
  reactCompilerUseFor(filePath: string): CompilerUse | undefined;
  /** Undefined also where the settings cannot be read without running them. */
  importSorterFor(filePath: string): ImportSorter | undefined;
  /** Whether a specifier that looks like a package leads to the project's own code. */
  isOwnModule(filePath: string, specifier: string): boolean;
  hasFormatter(filePath: string): boolean;
  reportsUnusedSuppressions(filePath: string, linter: Linter): boolean;
}

export const NO_TOOLING: ToolingAnswers = {
  hasAutomaticJsx: () => false,
  reactCompilerUseFor: () => undefined,
  importSorterFor: () => undefined,
  isOwnModule: () => false,
  hasFormatter: () => false,
  reportsUnusedSuppressions: () => false,
};
