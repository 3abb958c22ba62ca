/** What React Compiler says about code. `ToolingAnswers.reactCompilerUseFor` tells whether it has a say. */
export interface ReactCompilerAnswers {
  /** A message for each error that it or its lint rules find in `text`, were that the content of the file. */
  reactCompilerErrorsIn(filePath: string, text: string): string[];
}

export const NO_REACT_COMPILER: ReactCompilerAnswers = { reactCompilerErrorsIn: () => [] };
