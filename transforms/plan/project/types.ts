import type { UncheckedCause } from "../unchecked";

/** What the project's TypeScript says about a file. */
export interface TypeAnswers {
  /** Whether the file's tsconfig rejects calls through an index signature. */
  needsExplicitKeys(filePath: string): boolean;
  /** Whether each export must have its type written out. */
  isolatesDeclarations(filePath: string): boolean;
  /** Whether the parameters of a `useCallback` may go without a type. */
  acceptsUntypedCallbacks(filePath: string): boolean;
  /** Whether a type without `null` and `undefined` rules them out. Without a tsconfig, it is taken to. */
  checksNull(filePath: string): boolean;
  /** The checker, or why there is none. */
  typeCheckerFor(filePath: string): TypeChecker | UncheckedCause;
}

export interface TypeChecker {
  /** For each of `afters`: whether the file has an error that it lacks as `before`. */
  findNewErrors(before: string, afters: string[]): boolean[];
  /** Set once an answer has turned out to be incomplete. */
  blindSpot?: UncheckedCause;
}

/** Thrown by `findNewErrors` when no compiler could load the project. */
export class CompilerFailure extends Error {}

export const NO_TYPESCRIPT: TypeAnswers = {
  needsExplicitKeys: () => false,
  isolatesDeclarations: () => false,
  acceptsUntypedCallbacks: () => false,
  checksNull: () => true,
  typeCheckerFor: () => "no-typescript",
};
