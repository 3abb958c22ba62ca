import { dirname, resolve, sep } from "node:path";
import type { ModuleAnswers } from "../transforms/plan/project/modules";
import type { Linter, ToolingAnswers } from "../transforms/plan/project/tooling";
import { remembering } from "../transforms/syntax/collections";
import { filesLike, readText, unlessBroken } from "./packages/files";
import { declaredSpec, readManifest } from "./packages/manifest";
import { findPackageDirectory, mayBeginPackage } from "./packages/package-directory";
import { projectAncestorsOf } from "./packages/workspace";
import { BIOME_CONFIG } from "./tooling/configs";
import { importSorterIn } from "./tooling/import-sorter";
import { reactCompilerUseIn } from "./tooling/react-compiler";
import type { TsConfigs } from "./tsconfig";

const FLAT_CONFIG = /^eslint\.config\./;
const OTHER_SETTINGS = /^(?:\.eslintrc|\.oxlintrc|oxlint\.config\.|package\.json$)/;
const REPORTS_UNUSED =
  /--report-unused-disable-directives|reportUnusedDisableDirectives(?!["']?\s*:\s*["']?(?:false|off|allow))/;
const IGNORES_UNUSED = /reportUnusedDisableDirectives["']?\s*:\s*["']?(?:false|off|0)/;

export function createToolingAnswers(configs: TsConfigs, modules: ModuleAnswers): ToolingAnswers {
  const packageOf = remembering((directory: string): string | undefined =>
    mayBeginPackage(directory) ? findPackageDirectory(directory) : packageOf(dirname(directory)),
  );
  const forPackage = <Answer>(ask: (directory: string) => Answer): ((file: string) => Answer | undefined) => {
    const answerFor = remembering((directory: string) => unlessBroken(() => ask(directory)));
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

/** The linters that complain about a suppression comment with nothing left to suppress. */
function strictLintersIn(packageDirectory: string): Linter[] {
  const textsOf = (name: RegExp): string[] =>
    projectAncestorsOf(packageDirectory)
      .flatMap((directory) => filesLike(directory, name))
      .map((file) => readText(file) ?? "");
  const linters: Linter[] = [];
  // Biome always does, and ESLint does by default under a flat config.
  if (textsOf(BIOME_CONFIG).length > 0) linters.push("biome");
  if (textsOf(FLAT_CONFIG).some((text) => !IGNORES_UNUSED.test(text))) linters.push("eslint");
  if (textsOf(OTHER_SETTINGS).some((text) => REPORTS_UNUSED.test(text))) linters.push("eslint", "oxlint");
  return linters;
}

function dependsOnFormatter(packageDirectory: string): boolean {
  return projectAncestorsOf(packageDirectory)
    .map(readManifest)
    .some((manifest) => ["prettier", "@biomejs/biome", "oxfmt"].some((name) => declaredSpec(manifest, name)));
}
