import type { TransformOptions } from "../transforms/plan/options";
import type { ModuleAnswers } from "../transforms/plan/project/modules";
import type { RuntimeAnswers } from "../transforms/plan/project/runtime";
import { runtimeStatusOf } from "./runtime-status";
import type { TsConfigs } from "./tsconfig";

export function createRuntimeAnswers(
  _options: TransformOptions,
  _configs: TsConfigs,
  _modules: ModuleAnswers,
): RuntimeAnswers {
  return { hasStaleRuntime: (filePath) => runtimeStatusOf(filePath).kind === "published" };
}
