/** What the project's TypeScript says about a file. */
export interface TypeAnswers {
  /** Whether the file's tsconfig rejects calls through an index signature. */
  needsExplicitKeys(filePath: string): boolean;
  /** Undefined when the project has no TypeScript or no tsconfig for the file. */
  typeCheckerFor(filePath: string): TypeChecker | undefined;
}

export interface TypeChecker {
  /** For each of `afters`: whether the file has an error, or an untyped parameter, that it lacks as `before`. */
  findNewErrors(before: string, afters: string[]): boolean[];
}

export const NO_TYPESCRIPT: TypeAnswers = { needsExplicitKeys: () => false, typeCheckerFor: () => undefined };
