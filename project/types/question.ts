import type { ModuleSource } from "../../transforms/plan/project/modules";
import type { CompilerChoice } from "./find-compilers";

/** Does a file compile as well with one text as with another? It passes between threads, so it is only data. */
export interface Question {
  path: string;
  before: string;
  after: string;
  configPath: string;
  /** The first that works answers. */
  compilers: CompilerChoice[];
  /** Files that the texts may import, and that are not on disk yet. */
  unwritten: ModuleSource[];
}

export interface Answer {
  addsErrors: boolean;
  /** What comes from a module that is not found has the type `any`, and hides errors. */
  missesImports: boolean;
  /** Why no compiler answered, as a sentence that names the tsconfig. */
  failure?: string;
}

/** Answers the questions, in their order. */
export type Ask = (questions: Question[]) => Answer[];

export const COMPILES: Answer = { addsErrors: false, missesImports: false };
