import { releaseModulesIfMany } from "../analysis/modules/parsed-modules";
import type { TransformOptions } from "../plan/options";
import type { Project } from "../plan/project";
import type { ModuleSource } from "../plan/project/modules";
import type { SourceResult } from "../plan/result";
import { stepsOf } from "../plan/transform";
import { type Input, runTransforms } from "../runner/run-transforms";
import { descriptorNamed } from "./registry";

export function runCommand(
  command: string,
  source: Input,
  options: TransformOptions,
  project: Project,
): SourceResult {
  releaseModulesIfMany(project);
  return runTransforms(stepsOf(descriptorNamed(command)), source, options, project);
}

export function mayHaveWork(
  command: string,
  { path, text }: ModuleSource,
  options: TransformOptions,
  project: Project,
): boolean {
  return stepsOf(descriptorNamed(command)).some((step) => step.mayHaveWork(text, options, { path, project }));
}

export const addsCalls = (command: string): boolean =>
  stepsOf(descriptorNamed(command)).some((step) => step.addsCalls);
