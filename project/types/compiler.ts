/** One tsconfig's project in one version of TypeScript. Paths have `/` on every system. */
export interface Compiler {
  /** The files that the tsconfig includes. */
  readonly fileNames: readonly string[];
  /** A program of `roots` and what they import, in which `overlay` hides the disk. It ends the one before. */
  load(roots: string[], overlay: ReadonlyMap<string, string>): Program;
  close(): void;
}

export interface Program {
  errorCodesOf(path: string): number[];
}

/** The texts under trial are excerpts and not among the project's files, and nothing is built. */
export const CHECK_ONLY = {
  noEmit: true,
  composite: false,
  incremental: false,
  noCheck: false,
  noUnusedLocals: false,
};

const NO_INPUTS = [18002, 18003];

/** With a broken tsconfig, the answers would be about another project than the user's. */
export function requireValidConfig(errors: readonly { code: number; text: string }[]): void {
  const error = errors.find(({ code }) => !NO_INPUTS.includes(code));
  if (error) throw new Error(error.text);
}
