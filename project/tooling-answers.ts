import { dirname, resolve, sep } from "node:path";
import type { ModuleAnswers } from "../transforms/plan/project/modules";
import type { ToolingAnswers } from "../transforms/plan/project/tooling";
import { ProjectFileError } from "./packages/files";
import { findPackageDirectory, mayBeginPackage } from "./packages/package-directory";
import { importSorterIn } from "./tooling-import-sorter";
import { dependsOnFormatter, strictLintersIn } from "./tooling-linters";
import { reactCompilerUseIn } from "./tooling-react-compiler";
import type { TsConfigs } from "./tsconfig";

export function createToolingAnswers(configs: TsConfigs, modules: ModuleAnswers): ToolingAnswers {
  const packageOf = remembering((directory): string | undefined =>
    mayBeginPackage(directory) ? findPackageDirectory(directory) : packageOf(dirname(directory)),
  );
  const forPackage = <Answer>(ask: (directory: string) => Answer): ((file: string) => Answer | undefined) => {
    const answerFor = remembering(ask);
    return (file) => answerFor(packageOf(dirname(resolve(file))) ?? dirname(file));
  };
  const strictLintersFor = forPackage(strictLintersIn);
  const hasFormatter = forPackage(dependsOnFormatter);
  const ownModulesFor = forPackage(() => new Map<string, boolean>());
  return {
    hasAutomaticJsx: (filePath) => /^react-jsx/.test(configs.optionsFor(filePath).jsx ?? ""),
    reactCompilerUseFor: forPackage(reactCompilerUseIn),
    importSorterFor: forPackage(importSorterIn),
    hasFormatter: (filePath) => hasFormatter(filePath) === true,
    reportsUnusedSuppressions: (filePath, linter) => strictLintersFor(filePath)?.includes(linter) === true,
    isOwnModule(filePath, specifier) {
      const known = ownModulesFor(filePath);
      const isOwn = known?.get(specifier) ?? isOwnPath(modules.resolveImport(filePath, specifier, false));
      known?.set(specifier, isOwn);
      return isOwn;
    },
  };
}

const isOwnPath = (path: string | undefined): boolean => !!path && !path.split(sep).includes("node_modules");

/** A broken package.json gives no answer here; the runtime's set-up reports it. */
function remembering<Answer>(ask: (directory: string) => Answer): (directory: string) => Answer | undefined {
  const answers = new Map<string, Answer | undefined>();
  return (directory) => {
    try {
      if (!answers.has(directory)) answers.set(directory, ask(directory));
    } catch (error) {
      if (!(error instanceof ProjectFileError)) throw error;
      answers.set(directory, undefined);
    }
    return answers.get(directory);
  };
}
