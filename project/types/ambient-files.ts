import { readFileSync } from "node:fs";

const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const MODULE_SYNTAX = /\b(?:import|export)\b/;
const AUGMENTATION = /\bdeclare\s+(?:global|module)\b|^\/\/\/\s*<reference\b/m;
/** `import "kit/register"` and `import type {} from "kit/theme"`, which may augment in turn. Not a style sheet. */
const BARE_IMPORT = /^import\s*(?:(?:type\s*)?\{\s*\}\s*from\s*)?["'](?![^"']*\.(?:css|s[ac]ss|less)["'])/m;

/**
 * The files that can change the types of a file that does not import them. A program needs only these
 * and what the files in question import, which leaves out a project's server, scripts and tests.
 */
export function ambientFilesAmong(paths: readonly string[]): string[] {
  return paths.filter((path) => {
    if (DECLARATION_FILE.test(path)) return true;
    if (!/\.[cm]?tsx?$/.test(path)) return false;
    const text = readIfPossible(path);
    return !MODULE_SYNTAX.test(text) || AUGMENTATION.test(text) || BARE_IMPORT.test(text);
  });
}

function readIfPossible(path: string): string {
  try {
    return readFileSync(path, "latin1");
  } catch {
    return "";
  }
}
