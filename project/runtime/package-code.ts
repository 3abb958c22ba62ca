import path from "node:path";
import { textOf } from "../packages/files";
import { relativePath } from "../paths";
import type { TsConfigs } from "../tsconfig";
import type { Aliases } from "./aliases";

/** A package's own code, and how its imports resolve. */
export interface PackageCode {
  directory: string;
  modules: ModuleFacts[];
  aliases: Aliases;
  configs: TsConfigs;
}

/** What the text of one file shows about the habits of its package. */
export interface ModuleFacts {
  path: string;
  /** The folder directly below the package that holds it; the package itself for a file at its top. */
  topFolder: string;
  /** Without imports of types, which show nothing about what the build can resolve. */
  specifiers: string[];
  isReact: boolean;
  /** A test, a story, an example or a tool's settings. */
  isAuxiliary: boolean;
  isCommonJs: boolean;
  hasDefaultExport: boolean;
}

const SPECIFIER =
  /(?:^[ \t]*(?:import|export)\s(?!type\s)[^"';=]*?\bfrom\s*|\brequire\(\s*)["']([^"'\n]+)["']/gm;
const AUXILIARY =
  /(?:^|\/)(?:__\w+__|tests?|e2e|cypress|stories)\/|^(?:examples?|demos?|docs|scripts|public|static)\/|\.(?:test|spec|stories|config)\./;

/** Goes by the text: parsing a whole package would take longer than the run. */
export function readModuleFacts(file: string, packageDirectory: string): ModuleFacts {
  const text = textOf(file);
  const relative = relativePath(packageDirectory, file);
  const specifiers = Array.from(text.matchAll(SPECIFIER), ([, specifier = ""]) => specifier);
  return {
    path: file,
    topFolder: path.join(packageDirectory, relative.slice(0, Math.max(0, relative.indexOf("/")))),
    specifiers,
    isReact:
      file.endsWith("x") ||
      specifiers.some((name) => /^react(?:-native)?$/.test(name)) ||
      /\/>\s*[);<]|<\/\w+>\s*[);]/.test(text),
    isAuxiliary: AUXILIARY.test(relative),
    isCommonJs: !/^(?:import|export)\s/m.test(text) && /\b(?:require\(|module\.exports\b)/.test(text),
    hasDefaultExport: /^export default\b/m.test(text),
  };
}

/** The modules that the runtime should sit among and look like. */
export function peersAmong(modules: ModuleFacts[]): ModuleFacts[] {
  const react = modules.filter(({ isReact }) => isReact);
  const shipped = react.filter(({ isAuxiliary }) => !isAuxiliary);
  return shipped.length > 0 ? shipped : react;
}

export function holdsForMost<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}
