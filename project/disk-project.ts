import type { TransformOptions } from "../transforms/plan/options";
import type { Project } from "../transforms/plan/project";
import { createModuleAnswers } from "./module-answers";
import { createReactCompilerAnswers } from "./react-compiler";
import { createRuntimeAnswers, Runtimes } from "./runtime/runtimes";
import { createToolingAnswers } from "./tooling-answers";
import { TsConfigs } from "./tsconfig";
import { createTypeAnswers } from "./type-answers";
import type { Ask } from "./types/question";

export type DiskProject = Project & { runtimes: Runtimes };

/** Answers from the files on disk. It caches, so a thread should keep one for its whole run. */
export function createDiskProject(options: TransformOptions, ask?: Ask): DiskProject {
  const configs = new TsConfigs();
  const modules = createModuleAnswers(configs);
  const runtimes = new Runtimes(options.runtime, configs);
  const runtime = createRuntimeAnswers(runtimes);
  return {
    runtimes,
    widerGrants: options.widerGrants === true,
    ...modules,
    ...runtime,
    ...createReactCompilerAnswers(),
    ...createToolingAnswers(configs, modules),
    ...createTypeAnswers(options, configs, runtime, ask),
  };
}
