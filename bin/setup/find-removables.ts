import path from "node:path";
import { sourceFilesOf } from "../../project/packages/source-files";
import { workspaceMembersOf } from "../../project/packages/workspace";
import { displayPath, isInside } from "../../project/paths";
import { findSourceRuntime } from "../../project/runtime/runtimes";
import { LIBRARY } from "../../transforms/plan/options";
import type { ModuleAnswers } from "../../transforms/plan/project/modules";
import { removalSteps } from "./plan-removal";

/** A runtime that can go once nothing imports it. */
export interface Removable {
  name: string;
  steps: string[];
  isNamedBy(specifier: string, importer: string): boolean;
}

/** The package installed from `root`, and the source runtimes of the given packages. */
export function findRemovables(root: string, packages: string[], modules: ModuleAnswers): Removable[] {
  // A workspace's packages can use each other's dependencies.
  const steps = removalSteps([root, ...workspaceMembersOf(root)]);
  const library: Removable = {
    name: LIBRARY,
    steps,
    isNamedBy: (specifier) => specifier.split("/")[0] === LIBRARY,
  };
  return [
    ...(steps.length > 0 ? [library] : []),
    ...packages.flatMap((each) => sourceRuntimeIn(each, modules)),
  ];
}

function sourceRuntimeIn(directory: string, modules: ModuleAnswers): Removable[] {
  const file = findSourceRuntime(sourceFilesOf(directory));
  if (!file) return [];
  const isNamedBy = (specifier: string, importer: string): boolean => {
    const target = modules.resolveImport(importer, specifier);
    if (target) return target === file;
    return (
      specifier !== LIBRARY &&
      isInside(directory, importer) &&
      path.parse(specifier).name === path.parse(file).name
    );
  };
  const name = displayPath(file);
  return [{ name, steps: [`Delete ${name}: nothing imports it any more.`], isNamedBy }];
}
