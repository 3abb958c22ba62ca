/** What React Compiler says about code. `ToolingAnswers.reactCompilerUseFor` tells whether it has a say. */
export interface ReactCompilerAnswers {
  /** The errors that it or its lint rules find in `text`, were that the content of the file. */
  reactCompilerErrorsIn(filePath: string, text: string): CompilerError[];
  /** The expressions of `text` that it would keep from one render to the next. */
  cachedByReactCompilerIn(filePath: string, text: string): CachedCode[];
}

export interface CachedCode {
  start: number;
  end: number;
  /** It is evaluated again when one of these paths changes: `["user", "id"]` for `user.id`. */
  keys: string[][];
}

export interface CompilerError {
  message: string;
  /** The first name in the code that it points at. Lines shift in a rewrite, so this tells equal messages apart. */
  subject: string;
}

export const isSameError = (one: CompilerError, other: CompilerError): boolean =>
  one.message === other.message && one.subject === other.subject;

export const NO_REACT_COMPILER: ReactCompilerAnswers = {
  reactCompilerErrorsIn: () => [],
  cachedByReactCompilerIn: () => [],
};

/**
 * The ways to write a hook, for where the compiler rejects the plain one. "named" gives a name to each path or ref
 * that it might read differently. "frozen" memoizes the locals that it might take to change later.
 */
export type CompilerForm = "plain" | "named" | "frozen";

/** With an `objection`, the site gets no hook. */
export type Fallback = CompilerForm | { objection: string };

/** By the offset of the site. */
export type Fallbacks = ReadonlyMap<number, Fallback>;
