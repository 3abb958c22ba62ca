import { resolve } from "node:path";
import type * as Native from "typescript-7/sync" with { "resolution-mode": "import" };
import { withSlashes } from "../paths";
import type { CompilerChoice } from "./find-compilers";

type Options = Native.CompilerOptions;
type Enums = Pick<typeof Native, "ModuleKind" | "ModuleResolutionKind">;

/** The options under which TypeScript 7 sees a project as the project's older TypeScript does. */
export function translateOptions(
  options: Options,
  { projectMajor, baseUrl }: CompilerChoice,
  enums: Enums,
): Options {
  if (projectMajor >= 7) return options;
  return {
    ...(projectMajor < 6 && defaultsUpTo5()),
    ...options,
    ...(baseUrl && baseUrlAsPaths(options, baseUrl)),
    ...(resolvesAsNode10(options, projectMajor, enums) && {
      moduleResolution: enums.ModuleResolutionKind.Bundler,
      resolvePackageJsonExports: false,
      resolvePackageJsonImports: false,
    }),
  };
}

function defaultsUpTo5(): Options {
  return { strict: false, types: ["*"], libReplacement: true, noUncheckedSideEffectImports: false };
}

function baseUrlAsPaths({ paths = {} }: Options, baseUrl: string): Options {
  const entries = Object.entries({ ...paths, "*": [...(paths["*"] ?? []), "*"] }).map(
    ([pattern, targets]) => [pattern, targets.map((target) => withSlashes(resolve(baseUrl, target)))],
  );
  return { paths: Object.fromEntries(entries) };
}

function resolvesAsNode10(options: Options, projectMajor: number, enums: Enums): boolean {
  const { module = enums.ModuleKind.CommonJS, moduleResolution } = options;
  if (moduleResolution !== undefined) return moduleResolution < enums.ModuleResolutionKind.Node16;
  return projectMajor < 6 && module < enums.ModuleKind.Node16;
}
