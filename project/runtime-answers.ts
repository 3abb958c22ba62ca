import type { TransformOptions } from "../transforms/plan/options";
import type { ModuleAnswers } from "../transforms/plan/project/modules";
import { CORRECTED_RUNTIME, type RuntimeAnswers } from "../transforms/plan/project/runtime";
import { runtimeStatusOf } from "./runtime-status";
import type { TsConfigs } from "./tsconfig";

export function createRuntimeAnswers(
  _options: TransformOptions,
  _configs: TsConfigs,
  _modules: ModuleAnswers,
): RuntimeAnswers {
  return {
    ...CORRECTED_RUNTIME,
    hasStaleRuntime: (filePath) => runtimeStatusOf(filePath).kind === "published",
  };
}
