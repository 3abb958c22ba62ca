import type { TransformOptions } from "../transforms/plan/options";
import { PACKAGE_IMPORT, type RuntimeAnswers } from "../transforms/plan/project/runtime";
import { Runtimes } from "./runtime/runtimes";
import type { TsConfigs } from "./tsconfig";

export function createRuntimeAnswers(options: TransformOptions, configs: TsConfigs): RuntimeAnswers {
  const runtimes = new Runtimes(options.runtime, configs);
  return {
    hasStaleRuntime: (filePath) => runtimes.statusOf(filePath).kind === "published",
    runtimeImportFor: (filePath) => runtimes.sourceFor(filePath)?.importFrom(filePath) ?? PACKAGE_IMPORT,
    unwrittenRuntimeFor(filePath) {
      const source = runtimes.sourceFor(filePath);
      return source?.exists === false ? { path: source.path, text: source.text } : undefined;
    },
  };
}
