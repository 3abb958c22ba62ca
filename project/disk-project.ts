import type { Project } from "../transforms/core/project";
import { ModuleReader } from "./module-reader";
import { runtimeStatusOf } from "./runtime-status";
import { TsConfigs } from "./tsconfig";
import { TypeQuestions } from "./type-questions";

/** Answers from the files on disk. It caches, so a thread should keep one for its whole run. */
export function createDiskProject(questions = new TypeQuestions("at-once")): Project {
  const configs = new TsConfigs();
  const modules = new ModuleReader(configs);

  return {
    hasStaleRuntime: (filePath) => runtimeStatusOf(filePath).kind === "published",
    needsExplicitKeys(filePath) {
      const options = configs.optionsFor(filePath);
      return options.noUncheckedIndexedAccess === true || options.noPropertyAccessFromIndexSignature === true;
    },
    hasAutomaticJsx: (filePath) => /^react-jsx/.test(configs.optionsFor(filePath).jsx ?? ""),
    resolveImport: (importerPath, specifier) => modules.pathOf(importerPath, specifier),
    readModule: (path) => modules.read(path),
    typeCheckerFor(filePath) {
      const config = configs.configFor(filePath);
      return config && questions.checkerFor(filePath, config.path);
    },
  };
}
