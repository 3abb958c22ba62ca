import { createModuleAnswers } from "../../project/module-answers";
import { ancestorsOf, isInside } from "../../project/paths";
import { createReactCompilerAnswers } from "../../project/react-compiler";
import { createToolingAnswers } from "../../project/tooling-answers";
import { TsConfigs } from "../../project/tsconfig";
import { EMPTY_PROJECT, type Project } from "../plan/project";

/** jscodeshift's name for a folder of fixtures. */
export const fixtureFolderOf = (file: string): string | undefined =>
  ancestorsOf(file).find((folder) => /[\\/]__testfixtures__$/.test(folder));

/**
 * What a test's input knows of the world. The settings of the repository that holds the test must not change its
 * result, so a fixture sees only the modules in its folder, and the `jsx` and `paths` of a tsconfig there.
 */
export function createTestProject(fixtureFolder: string | undefined): Project {
  const project = { ...EMPTY_PROJECT, ...createReactCompilerAnswers(), parsedModules: new Map() };
  if (fixtureFolder === undefined) return project;
  const configs = new TsConfigs();
  const modules = createModuleAnswers(configs);
  const tooling = createToolingAnswers(configs, modules);
  const isFixture = (file: string | undefined): boolean =>
    file !== undefined && isInside(fixtureFolder, file);
  return {
    ...project,
    resolveImport(importer, specifier) {
      const target = modules.resolveImport(importer, specifier);
      return isFixture(target) ? target : undefined;
    },
    readModule: modules.readModule,
    hasAutomaticJsx: (file) => isFixture(configs.configFor(file)?.path) && tooling.hasAutomaticJsx(file),
  };
}
