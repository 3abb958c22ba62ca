import { PACKAGE_IMPORT, type RuntimeAnswers } from "../transforms/plan/project/runtime";
import type { Runtimes } from "./runtime/runtimes";

export function createRuntimeAnswers(runtimes: Runtimes): RuntimeAnswers {
  return {
    hasStaleRuntime: (filePath) => runtimes.statusOf(filePath).kind === "published",
    runtimeImportFor: (filePath) => runtimes.sourceFor(filePath)?.importFrom(filePath) ?? PACKAGE_IMPORT,
    unwrittenRuntimeFor(filePath) {
      const source = runtimes.sourceFor(filePath);
      return source?.exists === false ? { path: source.path, text: source.text } : undefined;
    },
  };
}
