/** What React Compiler says about code. `ToolingAnswers.reactCompilerUseFor` tells whether it has a say. */
export interface ReactCompilerAnswers {
  /** A message for each error that it or its lint rules find in `text`, were that the content of the file. */
  reactCompilerErrorsIn(filePath: string, text: string): string[];
}

export const NO_REACT_COMPILER: ReactCompilerAnswers = { reactCompilerErrorsIn: () => [] };

/**
 * The ways to write a hook, for where the compiler rejects the plain one. "named" gives a name to each path or ref
 * that it might read differently. "frozen" memoizes the locals that it might take to change later.
 */
export type CompilerForm = "plain" | "named" | "frozen";

/** With an `objection`, the site gets no hook. */
export type Fallback = CompilerForm | { objection: string };

/** By the offset of the site. */
export type Fallbacks = ReadonlyMap<number, Fallback>;
