import { realpathSync } from "node:fs";
import type { CompilerUse } from "../../transforms/plan/project/tooling";
import { findInstalledCopy } from "../packages/library-copy";
import { declaredSpec, dependenciesOf, readManifest, scriptsOf } from "../packages/manifest";
import { installRootOf, projectAncestorsOf } from "../packages/workspace";
import { BIOME_CONFIG, configsIn, isOff, OXLINT_CONFIG, type Setting, settingsIn } from "./configs";

const BABEL_FORMS = ["babel-plugin-react-compiler", "react-compiler-runtime", "react-compiler-webpack"];
/** These tools bring the compiler along, or SWC's port of it, and take the option `reactCompiler`. */
const BUILD_CONFIG =
  /^(?:\.swcrc|app\.json|(?:webpack|rspack)\..*|(?:app|astro|next|rolldown|rollup|rsbuild|rslib|swc|tsdown|vite)\.config\..*)$/;
const HOOKS_PLUGIN = "eslint-plugin-react-hooks";
/** In oxlint, these come with the `react` plugin, as part of the category `correctness`. */
const OXLINT_RULES = ["refs", "purity", "globals", "immutability", "preserve-manual-memoization"];

/** What the package, or the workspace that installs for it, has of React Compiler. */
export function reactCompilerUseIn(packageDirectory: string): CompilerUse | undefined {
  const directories = [...new Set([packageDirectory, installRootOf(packageDirectory)])];
  const declared = directories.flatMap((directory) => dependenciesOf(readManifest(directory)));
  if (isCompiled(directories, declared)) return "compiler";
  const hasRules =
    declared.includes("eslint-plugin-react-compiler") ||
    directories.some((directory) => hasEslintRules(directory, new Set())) ||
    hasOxlintRules(packageDirectory) ||
    hasBiomeRule(packageDirectory);
  return hasRules ? "lint-rules" : undefined;
}

const isOn = (setting: Setting): boolean => !isOff(setting);

function isCompiled(directories: string[], declared: string[]): boolean {
  if (BABEL_FORMS.some((name) => declared.includes(name))) return true;
  // One step reaches a shared config. More would lead through the entry point into the whole app.
  const configs = directories.flatMap((directory) => configsIn(directory, BUILD_CONFIG, 1));
  if (settingsIn(configs, /reactCompiler/).some(isOn)) return true;
  const withVitePlugin = configs.filter(({ text }) => /["']@vitejs\/plugin-react["']/.test(text));
  // Other plugins have an option `compiler` too, and give it a name.
  const switches = settingsIn(withVitePlugin, /compiler/).filter(({ value }) => typeof value !== "string");
  return switches.length > 0 ? switches.some(isOn) : declared.includes("oxc-transform-react");
}

/** From version 7 on, the plugin's preset has them. It may come with a shared config, such as Next's. */
function hasEslintRules(directory: string, seen: Set<string>): boolean {
  if (seen.has(directory)) return false;
  seen.add(directory);
  const spec = declaredSpec(readManifest(directory), HOOKS_PLUGIN);
  if (spec !== undefined && majorOf(spec, directory) >= 7) return true;
  return dependenciesOf(readManifest(directory))
    .filter((name) => /eslint-config|config-eslint/.test(name))
    .flatMap((name) => findInstalledCopy(directory, name) ?? [])
    .some((config) => hasEslintRules(realpathSync(config), seen));
}

/** The range says it if it allows one major version; `catalog:` or `>=5` leave it to what is installed. */
function majorOf(spec: string, directory: string): number {
  const version = /^[\^~]?\d[^|]*$/.test(spec) ? spec : (installedVersion(directory, HOOKS_PLUGIN) ?? spec);
  return version === "latest" ? Infinity : Number(/\d+/.exec(version)?.[0]);
}

function installedVersion(directory: string, name: string): string | undefined {
  const copy = findInstalledCopy(directory, name);
  return copy && String(readManifest(copy)?.version);
}

function hasOxlintRules(packageDirectory: string): boolean {
  const folders = projectAncestorsOf(packageDirectory);
  const configs = folders.flatMap((folder) => configsIn(folder, OXLINT_CONFIG));
  const hasPlugin =
    settingsIn(configs, /plugins/).some(({ value }) => /(?:^|,)react(?:-hooks)?(?:,|$)/.test(`${value}`)) ||
    folders.some((folder) => scriptsOf(folder).includes("--react-plugin"));
  if (!hasPlugin) return false;

  const levelsOf = (rule: string): Setting[] =>
    settingsIn(configs, new RegExp(`(?:react(?:-hooks)?/)?${rule}`)).filter(
      ({ value }) => typeof value !== "object" || Array.isArray(value),
    );
  // Up to 1.78, oxlint had one rule for all of them, which had to be named.
  const pinned = folders.map((folder) => declaredSpec(readManifest(folder), "oxlint")).find(Boolean);
  const version = installedVersion(packageDirectory, "oxlint") ?? /^~?(\d+\.\d+)/.exec(pinned ?? "")?.[1];
  if (version && version.localeCompare("1.79", "en", { numeric: true }) < 0) {
    return levelsOf("react-compiler").some(isOn);
  }
  const isOnByDefault = settingsIn(configs, /correctness/)
    .slice(0, 1)
    .every(isOn);
  return OXLINT_RULES.map(levelsOf).some((levels) => (levels.length > 0 ? levels.some(isOn) : isOnByDefault));
}

/** No preset or domain of Biome's has the rule, so a config names it. */
function hasBiomeRule(packageDirectory: string): boolean {
  const configs = projectAncestorsOf(packageDirectory).flatMap((folder) => configsIn(folder, BIOME_CONFIG));
  return settingsIn(configs, /useReactCompiler/).some(isOn);
}
