/** How the project builds and lints a file. */
export interface ToolingAnswers {
  /** Whether the file's tsconfig compiles JSX without `React` in scope. */
  hasAutomaticJsx(filePath: string): boolean;
}

export const NO_TOOLING: ToolingAnswers = { hasAutomaticJsx: () => false };
