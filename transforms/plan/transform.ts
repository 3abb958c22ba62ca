import type { TransformOptions } from "./options";
import type { Context } from "./plan";
import type { Project } from "./project";

/** The flags that only some commands take. */
export type OwnFlag =
  | "shared"
  | "lazy"
  | "max-lines"
  | "targets"
  | "props"
  | "complete"
  | "unwrap"
  | "prune"
  | "react-compiler"
  | "profile"
  | "top"
  | "fail-above"
  | "remove"
  | "fix";

/** How a command appears in `--help`. */
export interface Description {
  name: string;
  summary: string;
  ownFlags: OwnFlag[];
  examples: [args: string, purpose: string][];
}

export interface Whereabouts {
  path: string;
  project: Project;
}

export interface Transform extends Description {
  /** Whether its output may need a runtime that its input did not. */
  addsCalls: boolean;
  /** False only when it is sure to find nothing, so that most files are never parsed. */
  mayHaveWork(text: string, options: TransformOptions, file: Whereabouts): boolean;
  plan(context: Context): void;
}

/** Transforms that run one after the other. */
export interface Preset extends Description {
  steps: Transform[];
}

export type Descriptor = Transform | Preset;

export const stepsOf = (descriptor: Descriptor): Transform[] =>
  "steps" in descriptor ? descriptor.steps : [descriptor];
