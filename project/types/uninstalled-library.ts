import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { LIBRARY } from "../../transforms/plan/options";
import type { ModuleSource } from "../../transforms/plan/project/modules";
import { ancestorsOf } from "../paths";
import { readShipped } from "../runtime/shipped";

const TYPE_FILES = ["package.json", "index.d.ts", "index.d.mts"];

/** The types of the library where an install would put them, if it is missing: this very run may set it up. */
export function uninstalledLibraryFor(filePath: string): ModuleSource[] {
  const folders = ancestorsOf(dirname(filePath)).map((directory) => join(directory, "node_modules"));
  if (folders.some((folder) => existsSync(join(folder, LIBRARY))) || resolvesFrom(filePath)) return [];
  const home = folders.find((folder) => existsSync(folder)) ?? (folders[0] as string);
  return TYPE_FILES.map((name) => ({ path: join(home, LIBRARY, name), text: readShipped(name) }));
}

/** Yarn Plug'n'Play has no node_modules. */
function resolvesFrom(filePath: string): boolean {
  try {
    return Boolean(process.versions.pnp && createRequire(filePath).resolve(LIBRARY));
  } catch {
    return false;
  }
}
