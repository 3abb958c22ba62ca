import type { ModuleAnswers } from "../transforms/plan/project/modules";
import { ModuleReader } from "./module-reader";
import type { TsConfigs } from "./tsconfig";

export function createModuleAnswers(configs: TsConfigs): ModuleAnswers {
  const reader = new ModuleReader(configs);
  return {
    resolveImport: (importerPath, specifier) => reader.pathOf(importerPath, specifier),
    readModule: (path) => reader.read(path),
    parsedModules: new Map(),
  };
}
