import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import type { CompilerUse } from "../transforms/plan/project/tooling";
import { readText } from "./packages/files";
import { declaredSpec, DEPENDENCY_SECTIONS, fieldsOf, manifestPath, readManifest } from "./packages/manifest";
import { installRootOf } from "./packages/workspace";
import { ancestorsOf } from "./paths";

const COMPILER_PACKAGES = ["babel-plugin-react-compiler", "react-compiler-runtime", "react-compiler-webpack"];
const HOOKS_PLUGIN = "eslint-plugin-react-hooks";
/** From this version on, the `recommended` preset runs the compiler's analysis. */
const FIRST_MAJOR_WITH_COMPILER = 7;
/** Next.js and Expo switch the compiler on in their own config, and may bring it along. */
const FRAMEWORK_CONFIG = /^(?:(?:next|app)\.config\.\w+|app\.json)$/;
const SWITCHED_ON = /^(?!\s*\/\/).*\breactCompiler["']?\s*:\s*(?:true|\{)/m;

/** What the package, or the workspace that installs for it, has of React Compiler. */
export function reactCompilerUseIn(packageDirectory: string): CompilerUse | undefined {
  const directories = [packageDirectory, installRootOf(packageDirectory)];
  const declared = directories.flatMap(dependenciesOf);
  if (COMPILER_PACKAGES.some((name) => declared.includes(name)) || isSwitchedOnIn(packageDirectory)) {
    return "compiler";
  }
  const hasRules =
    declared.includes("eslint-plugin-react-compiler") ||
    directories.some((directory) => hasCompilerRules(directory, new Set()));
  return hasRules ? "lint-rules" : undefined;
}

function dependenciesOf(directory: string): string[] {
  const manifest = readManifest(directory);
  return DEPENDENCY_SECTIONS.flatMap((section) => Object.keys(fieldsOf(manifest?.[section])));
}

function isSwitchedOnIn(directory: string): boolean {
  return (existsSync(directory) ? readdirSync(directory) : [])
    .filter((name) => FRAMEWORK_CONFIG.test(name))
    .some((name) => SWITCHED_ON.test(readText(path.join(directory, name)) ?? ""));
}

/** The plugin may come with a shared config, as it does with eslint-config-next. */
function hasCompilerRules(directory: string, seen: Set<string>): boolean {
  if (seen.has(directory)) return false;
  seen.add(directory);
  const spec = declaredSpec(readManifest(directory), HOOKS_PLUGIN);
  if (spec !== undefined && majorOf(spec, directory) >= FIRST_MAJOR_WITH_COMPILER) return true;
  return dependenciesOf(directory)
    .filter((name) => /eslint-config|config-eslint/.test(name))
    .flatMap((name) => installedAt(directory, name) ?? [])
    .some((config) => hasCompilerRules(config, seen));
}

/** The range says it if it allows one major version; `catalog:` or `>=5` leave it to what is installed. */
function majorOf(spec: string, directory: string): number {
  const installed = /^[\^~]?\d[^|]*$/.test(spec) ? undefined : installedAt(directory, HOOKS_PLUGIN);
  const version = installed ? String(readManifest(installed)?.version) : spec;
  return version === "latest" ? Infinity : Number(/\d+/.exec(version)?.[0]);
}

// `require.resolve` finds no package.json that a package's `exports` leave out.
function installedAt(directory: string, name: string): string | undefined {
  const found = ancestorsOf(directory)
    .map((ancestor) => path.join(ancestor, "node_modules", name))
    .find((candidate) => existsSync(manifestPath(candidate)));
  return found && realpathSync(found);
}
