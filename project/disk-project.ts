import type { Project, TypeChecker } from "../transforms/core/project";
import { ModuleReader } from "./module-reader";
import { runtimeStatusOf } from "./runtime-status";
import { TsConfigs } from "./tsconfig";
import { findTypeScript, TypeService } from "./type-service";

/** Answers from the files on disk. It caches, so a thread should keep one for its whole run. */
export function createDiskProject(): Project {
  const configs = new TsConfigs();
  const modules = new ModuleReader(configs);
  const compilers = new Map<string, string | undefined>();
  // A program is large, and files arrive sorted, so only the latest is kept.
  let latest: { configPath: string; service: TypeService } | undefined;

  function typeCheckerFor(filePath: string): TypeChecker | undefined {
    const configPath = configs.configFor(filePath)?.path;
    if (!configPath) return undefined;
    if (!compilers.has(configPath)) compilers.set(configPath, findTypeScript(configPath));
    const compilerPath = compilers.get(configPath);
    if (!compilerPath) return undefined;
    if (latest?.configPath !== configPath)
      latest = { configPath, service: new TypeService(configPath, compilerPath) };
    return latest.service.checkerFor(filePath);
  }

  return {
    hasStaleRuntime: (filePath) => runtimeStatusOf(filePath).kind === "published",
    needsExplicitKeys(filePath) {
      const options = configs.optionsFor(filePath);
      return options.noUncheckedIndexedAccess === true || options.noPropertyAccessFromIndexSignature === true;
    },
    hasAutomaticJsx: (filePath) => /^react-jsx/.test(configs.optionsFor(filePath).jsx ?? ""),
    resolveImport: (importerPath, specifier) => modules.pathOf(importerPath, specifier),
    readModule: (path) => modules.read(path),
    typeCheckerFor,
  };
}
