import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import type { ModuleAnswers } from "../transforms/plan/project/modules";
import { remembering } from "../transforms/syntax/collections";
import { indexImports } from "./import-index";
import { ModuleReader } from "./module-reader";
import { ProjectFileError } from "./packages/files";
import { DEPENDENCY_SECTIONS, fieldsOf, readManifest } from "./packages/manifest";
import { projectAncestorsOf } from "./packages/workspace";
import type { TsConfigs } from "./tsconfig";

export function createModuleAnswers(configs: TsConfigs): ModuleAnswers {
  const reader = new ModuleReader(configs);
  const dependenciesIn = remembering(readDependencies);
  const packagesAbove = remembering((directory: string) =>
    projectAncestorsOf(directory).filter(dependenciesIn),
  );
  // Without a package.json, the file's folder is all that is known to belong together.
  const rootOf = (file: string): string => packagesAbove(path.dirname(file)).at(-1) ?? path.dirname(file);
  const modulesIn = remembering(modulesBelow);
  const importsIn = remembering((root: string) =>
    indexImports(modulesIn(root), reader, (file) => packagesAbove(path.dirname(file))[0] ?? root),
  );
  const searchFor = remembering((pattern: RegExp) =>
    remembering((root: string) =>
      modulesIn(root).filter((file) => pattern.test(reader.read(file)?.text ?? "")),
    ),
  );

  return {
    resolveImport: (importerPath, specifier, entersPackages = true) =>
      reader.pathOf(importerPath, specifier, entersPackages),
    readModule: (file) => reader.read(file),
    dependenciesFor: (file) =>
      packagesAbove(path.dirname(file)).flatMap((folder) => dependenciesIn(folder) ?? []),
    jsxImportSourceFor(file) {
      const { jsx = "", jsxImportSource } = configs.optionsFor(file);
      return jsxImportSource ?? (jsx.startsWith("react-jsx") ? "react" : undefined);
    },
    modulesMatching(file, pattern) {
      const root = packagesAbove(path.dirname(file)).at(-1);
      return root === undefined ? [] : searchFor(pattern)(root);
    },
    importsOf: (file) => importsIn(rootOf(path.resolve(file))).get(realPathOf(file)) ?? [],
    parsedModules: new Map(),
    unreadableModules: new Set(),
  };
}

const realPathOf = (file: string): string => (existsSync(file) ? realpathSync.native(file) : file);

function readDependencies(directory: string): Set<string> | undefined {
  try {
    const manifest = readManifest(directory);
    const names =
      manifest && DEPENDENCY_SECTIONS.flatMap((section) => Object.keys(fieldsOf(manifest[section])));
    return names && new Set(names.flatMap((name) => [name, name.replace(/\/.*/, "")]));
  } catch (error) {
    // The set-up of the runtime reports a broken package.json.
    if (error instanceof ProjectFileError) return undefined;
    throw error;
  }
}

const NOT_SOURCE = /^(?:\..*|node_modules)$/;
/** Only beside a package.json, as `src/pages/build` is source. */
const OUTPUT = /^(?:dist|build|out|coverage)$/;

function modulesBelow(directory: string): string[] {
  try {
    const entries = readdirSync(directory, { withFileTypes: true });
    const isPackage = entries.some(({ name }) => name === "package.json");
    return entries.flatMap((entry) => {
      const file = path.join(directory, entry.name);
      if (NOT_SOURCE.test(entry.name) || (isPackage && OUTPUT.test(entry.name))) return [];
      if (entry.isDirectory()) return modulesBelow(file);
      return /(?<!\.d)\.[cm]?[jt]sx?$/.test(entry.name) ? [file] : [];
    });
  } catch {
    return [];
  }
}
