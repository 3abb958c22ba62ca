import { type ModuleAnswers, NO_MODULES } from "./project/modules";
import { NO_REACT_COMPILER, type ReactCompilerAnswers } from "./project/react-compiler";
import { CORRECTED_RUNTIME, type RuntimeAnswers } from "./project/runtime";
import { NO_TOOLING, type ToolingAnswers } from "./project/tooling";
import { NO_TYPESCRIPT, type TypeAnswers } from "./project/types";

/** What a transform may ask about the world around a file. Only `project/` reads the disk for the answers. */
export interface Project
  extends ModuleAnswers, ReactCompilerAnswers, RuntimeAnswers, ToolingAnswers, TypeAnswers {
  /**
   * Whether the proof may use the grants that only `optimize` gets, with a profile that has times. Other commands
   * do without them, so that a migrated project's `--fail-on-change` stays green.
   */
  widerGrants: boolean;
}

/** The answers for a text that is not on disk. */
export const EMPTY_PROJECT: Project = {
  ...NO_MODULES,
  ...NO_REACT_COMPILER,
  ...CORRECTED_RUNTIME,
  ...NO_TOOLING,
  ...NO_TYPESCRIPT,
  widerGrants: false,
};
