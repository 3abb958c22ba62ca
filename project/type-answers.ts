import type { TsConfigResult } from "get-tsconfig";
import { dirname } from "node:path";
import type { TransformOptions } from "../transforms/plan/options";
import type { RuntimeAnswers } from "../transforms/plan/project/runtime";
import { CompilerFailure, type TypeAnswers, type TypeChecker } from "../transforms/plan/project/types";
import { remembering } from "../transforms/syntax/collections";
import { unlessBroken } from "./packages/files";
import { declaredSpec, readManifest } from "./packages/manifest";
import { projectAncestorsOf } from "./packages/workspace";
import type { TsConfigs } from "./tsconfig";
import { findCompilers, installedVersion } from "./types/find-compilers";
import type { Ask, Question } from "./types/question";
import { TypeService } from "./types/type-service";
import { uninstalledLibraryFor } from "./types/uninstalled-library";

export function createTypeAnswers(
  options: TransformOptions,
  configs: TsConfigs,
  runtime: RuntimeAnswers,
  ask: Ask = askInThisThread(),
): TypeAnswers {
  const compilersFor = remembering((config: TsConfigResult) =>
    findCompilers(config, configs.referencesOf(config.path)),
  );
  const majorFor = remembering((name: string) =>
    remembering(
      (configPath: string) => installedVersion(configPath, name)[0] ?? declaredMajor(configPath, name),
    ),
  );
  // From version 6 on, TypeScript is strict where the tsconfig is silent.
  const isStrict = (filePath: string): boolean => {
    const config = configs.configFor(filePath);
    return configs.optionsFor(filePath).strict ?? (!config || majorFor("typescript")(config.path) >= 6);
  };
  return {
    needsExplicitKeys(filePath) {
      const { noUncheckedIndexedAccess, noPropertyAccessFromIndexSignature } = configs.optionsFor(filePath);
      return noUncheckedIndexedAccess === true || noPropertyAccessFromIndexSignature === true;
    },
    isolatesDeclarations: (filePath) => configs.optionsFor(filePath).isolatedDeclarations === true,
    acceptsUntypedCallbacks: (filePath) =>
      !(configs.optionsFor(filePath).noImplicitAny ?? isStrict(filePath)) ||
      // Up to version 17, React's types give them an `any`.
      majorFor("@types/react")(configs.configFor(filePath)?.path ?? filePath) < 18,
    checksNull: (filePath) => configs.optionsFor(filePath).strictNullChecks ?? isStrict(filePath),
    typeCheckerFor(path) {
      if (options.types === "off") return "types-off";
      const config = configs.configFor(path);
      if (!config) return "no-tsconfig";
      const compilers = compilersFor(config);
      if (compilers.length === 0) return "no-typescript";
      return createChecker(ask, () => {
        const unwritten = [
          runtime.unwrittenRuntimeFor(path) ?? [],
          runtime.updatedRuntimeFor(path),
          uninstalledLibraryFor(path),
        ].flat();
        return { path, configPath: config.path, compilers, unwritten };
      });
    },
  };
}

function declaredMajor(configPath: string, name: string): number {
  const specs = projectAncestorsOf(dirname(configPath)).map((folder) =>
    unlessBroken(() => declaredSpec(readManifest(folder), name)),
  );
  return Number(/\d+/.exec(specs.find(Boolean) ?? "")?.[0]);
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
