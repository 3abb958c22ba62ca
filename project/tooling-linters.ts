import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { Linter } from "../transforms/plan/project/tooling";
import { readText } from "./packages/files";
import { declaredSpec, readManifest } from "./packages/manifest";
import { projectAncestorsOf } from "./packages/workspace";

const FLAT_CONFIG = /^eslint\.config\./;
const BIOME_CONFIG = /^\.?biome\.jsonc?$/;
const OTHER_SETTINGS = /^(?:\.eslintrc|\.oxlintrc|oxlint\.config\.|package\.json$)/;
const SWITCHED_ON =
  /--report-unused-disable-directives|reportUnusedDisableDirectives(?!["']?\s*:\s*["']?(?:false|off|allow))/;
const SWITCHED_OFF = /reportUnusedDisableDirectives["']?\s*:\s*["']?(?:false|off|0)/;

/** The linters that complain about a suppression comment with nothing left to suppress. */
export function strictLintersIn(packageDirectory: string): Linter[] {
  const directories = projectAncestorsOf(packageDirectory).filter((directory) => existsSync(directory));
  return directories.flatMap((directory) =>
    readdirSync(directory).flatMap((name): Linter[] => {
      const says = (setting: RegExp): boolean => setting.test(readText(path.join(directory, name)) ?? "");
      // Biome always does, and ESLint does by default under a flat config.
      if (BIOME_CONFIG.test(name)) return ["biome"];
      if (FLAT_CONFIG.test(name)) return says(SWITCHED_OFF) ? [] : ["eslint"];
      return OTHER_SETTINGS.test(name) && says(SWITCHED_ON) ? ["eslint", "oxlint"] : [];
    }),
  );
}

export function dependsOnFormatter(packageDirectory: string): boolean {
  return projectAncestorsOf(packageDirectory)
    .map(readManifest)
    .some((manifest) => ["prettier", "@biomejs/biome", "oxfmt"].some((name) => declaredSpec(manifest, name)));
}
