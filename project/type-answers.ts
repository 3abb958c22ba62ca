import type { TransformOptions } from "../transforms/plan/options";
import type { RuntimeAnswers } from "../transforms/plan/project/runtime";
import { CompilerFailure, type TypeAnswers, type TypeChecker } from "../transforms/plan/project/types";
import type { TsConfigs } from "./tsconfig";
import { type CompilerChoice, findCompilers } from "./types/find-compilers";
import type { Ask, Question } from "./types/question";
import { TypeService } from "./types/type-service";
import { uninstalledLibraryFor } from "./types/uninstalled-library";

export function createTypeAnswers(
  options: TransformOptions,
  configs: TsConfigs,
  runtime: RuntimeAnswers,
  ask: Ask = askInThisThread(),
): TypeAnswers {
  const compilersByConfig = new Map<string, CompilerChoice[]>();
  return {
    needsExplicitKeys(filePath) {
      const { noUncheckedIndexedAccess, noPropertyAccessFromIndexSignature } = configs.optionsFor(filePath);
      return noUncheckedIndexedAccess === true || noPropertyAccessFromIndexSignature === true;
    },
    checksNull(filePath) {
      const { strictNullChecks, strict } = configs.optionsFor(filePath);
      return strictNullChecks ?? strict ?? !configs.configFor(filePath);
    },
    typeCheckerFor(path) {
      if (options.types === "off") return "types-off";
      const config = configs.configFor(path);
      if (!config) return "no-tsconfig";
      const configPath = config.path;
      const compilers =
        compilersByConfig.get(configPath) ?? findCompilers(config, configs.referencesOf(configPath));
      compilersByConfig.set(configPath, compilers);
      if (compilers.length === 0) return "no-typescript";
      return createChecker(ask, () => {
        const unwritten = [runtime.unwrittenRuntimeFor(path) ?? [], uninstalledLibraryFor(path)].flat();
        return { path, configPath, compilers, unwritten };
      });
    },
  };
}

function askInThisThread(): Ask {
  const service = new TypeService();
  return (questions) => service.answer(questions);
}

function createChecker(ask: Ask, describeFile: () => Omit<Question, "before" | "after">): TypeChecker {
  const checker: TypeChecker = {
    findNewErrors(before, afters) {
      const file = describeFile();
      const answers = ask(afters.map((after) => ({ ...file, before, after })));
      if (answers.some(({ failure }) => failure !== undefined)) throw new CompilerFailure();
      if (answers.some(({ missesImports }) => missesImports)) checker.blindSpot = "unresolved-import";
      return answers.map(({ addsErrors }) => addsErrors);
    },
  };
  return checker;
}
