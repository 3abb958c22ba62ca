import type { NodePath } from "@babel/traverse";
import type { ChosenPlace } from "../plan/chosen-place";
import type { TransformOptions } from "../plan/options";
import { Plan } from "../plan/plan";
import type { Project } from "../plan/project";
import { TypeTrials } from "../plan/type-trials";
import { startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { idOf } from "./locate";
import type { Deciding, Edit, Search } from "./rewrite";

/** All files that `optimize` was given. */
export interface Run {
  files: string[];
  project: Project;
  optionsFor(file: string): TransformOptions;
  /** The ids of the changes that must not be made. */
  refused: ReadonlySet<string>;
}

export function rehearsal({ files, project, optionsFor }: Run): Search["rehearse"] {
  const selected = new Set(files);
  return (code: NodePath): Deciding | undefined => {
    const file = fileOf(code);
    if (!selected.has(file.path)) return undefined;
    const options = optionsFor(file.path);
    const types = new TypeTrials(() => true);
    return { file, project, options, types, fallbacks: new Map(), plan: new Plan(), steady: new Set() };
  };
}

export const idOfChange = (edits: Edit[]): string =>
  edits.map(({ rewrite, code }) => `${rewrite.name} ${idOf(code)}`).join(", ");

export function placeOfEdit({ rewrite, code }: Edit, changeId: string): ChosenPlace {
  const file = fileOf(code);
  return {
    changeId,
    rewrite: rewrite.name,
    path: file.path,
    ...file.positionOf(startOf(code)),
    nodeType: code.node.type,
  };
}
