import { dirname } from "node:path";
import type { Import } from "../transforms/plan/project/modules";
import type { ModuleReader } from "./module-reader";

/** Text that only looks like an import costs no more than a parse of its file. */
const IMPORT =
  /\b((?:import|export)\b(?:[\p{ID_Continue}$\s,*]|\{[^{}]*\}){1,200}?)\bfrom\s*["']([^"'\n]+)["']|\b(import)\s*["']([^"'\n]+)["']|\b(?:import|require)\s*\(\s*(?:\/\*.*?\*\/\s*)*["'`]([^"'`\n]+)["'`]/gu;

/** For each module that one of `modules` imports, those imports. No module is parsed for that. */
export function indexImports(
  modules: string[],
  reader: ModuleReader,
  packageOf: (file: string) => string,
): Map<string, Import[]> {
  const index = new Map<string, Import[]>();
  const targets = new Map<string, string | undefined>();
  for (const path of modules) {
    for (const [, named, imported, bare, run, loaded] of reader.textOf(path)?.matchAll(IMPORT) ?? []) {
      const [clause, specifier] = [named ?? bare, imported ?? run ?? loaded ?? ""];
      const key = `${specifier.startsWith(".") ? dirname(path) : packageOf(path)} ${specifier}`;
      // An alias may be known to only one of a package's tsconfigs, so a failure is not kept.
      const target = targets.get(key) ?? reader.pathOf(path, specifier, false);
      targets.set(key, target);
      if (target === undefined) continue;
      if (!index.has(target)) index.set(target, []);
      index.get(target)?.push({ path, specifier, clause });
    }
  }
  return index;
}
