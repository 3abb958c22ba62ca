import type { TransformOptions } from "../transforms/plan/options";
import type { TypeAnswers } from "../transforms/plan/project/types";
import type { TsConfigs } from "./tsconfig";
import { TypeQuestions } from "./type-questions";

export function createTypeAnswers(
  options: TransformOptions,
  configs: TsConfigs,
  questions = new TypeQuestions("at-once"),
): TypeAnswers {
  return {
    needsExplicitKeys(filePath) {
      const { noUncheckedIndexedAccess, noPropertyAccessFromIndexSignature } = configs.optionsFor(filePath);
      return noUncheckedIndexedAccess === true || noPropertyAccessFromIndexSignature === true;
    },
    typeCheckerFor(filePath) {
      const config = options.types === "off" ? undefined : configs.configFor(filePath);
      return config && questions.checkerFor(filePath, config.path);
    },
  };
}
