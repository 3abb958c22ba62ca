import type { SourceCommand, TransformName, TransformOptions } from "./options";
import type { Transform } from "./plan";
import type { ModuleSource, Project } from "./project";
import type { SourceResult } from "./result";
import { runTransforms } from "./run-transforms";

export function runCommand(
  command: SourceCommand,
  source: ModuleSource,
  options: TransformOptions,
  project: Project,
): SourceResult {
  const names: TransformName[] = command === "migrate" ? ["to-inline", "wrap-props"] : [command];
  return runTransforms(names.map(loadTransform), source, options, project);
}

function loadTransform(name: TransformName): Transform {
  return (require(`../${name}`) as { transform: Transform }).transform;
}
