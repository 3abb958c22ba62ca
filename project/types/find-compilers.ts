import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { TsConfigResult } from "get-tsconfig";

export interface CompilerChoice {
  /** TypeScript 7 is a native program with a client; 4 to 6 are JavaScript libraries. */
  kind: "native" | "classic";
  /** Whether it came with this package, and is not the project's own. */
  isBundled: boolean;
  /** The major version of the project's own TypeScript, whose defaults hold. */
  projectMajor: number;
  /** Absolute. TypeScript 7 no longer has this option. */
  baseUrl?: string;
}

/** The compilers that can answer for a project, fastest first. None is loaded. */
export function findCompilers(
  { path: configPath, config }: TsConfigResult,
  references: TsConfigResult[],
): CompilerChoice[] {
  const [major = 0, minor = 0] = installedVersion(configPath, "typescript");
  if (major < 4) return [];
  const own = { isBundled: false, projectMajor: major };
  const { baseUrl } = config.compilerOptions ?? {};
  const bundled: CompilerChoice = {
    kind: "native",
    isBundled: true,
    projectMajor: major,
    baseUrl: typeof baseUrl === "string" ? resolve(dirname(configPath), baseUrl) : undefined,
  };
  if (major >= 7) return [{ ...own, kind: "native" }, bundled];

  // Up to 5.4, TypeScript narrows less, and rejects code that 7 accepts.
  const narrowsAlike = major > 5 || (major === 5 && minor >= 5);
  // Only a compiler that runs inside Node can read Yarn's zipped packages.
  const resolvesAlike = !process.versions.pnp && !references.some(hasRemovedResolution);
  return [...(narrowsAlike && resolvesAlike ? [bundled] : []), { ...own, kind: "classic" }];
}

export function installedVersion(configPath: string, name: string): number[] {
  try {
    // It is read and not loaded, since a package's `exports` can put code behind this name.
    const manifest = createRequire(configPath).resolve(`${name}/package.json`);
    const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
    return version.split(".").map(Number);
  } catch {
    return [];
  }
}

/** The project's own options can be translated for TypeScript 7, but it reads those of a reference itself. */
function hasRemovedResolution({ config }: TsConfigResult): boolean {
  const { baseUrl, moduleResolution = "" } = config.compilerOptions ?? {};
  return baseUrl !== undefined || /^(?:node|node10|classic)$/i.test(moduleResolution);
}
