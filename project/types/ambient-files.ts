import { textOf } from "../packages/files";

const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const MODULE_SYNTAX = /\b(?:import|export)\b/;
const AUGMENTATION = /\bdeclare\s+(?:global|module)\b/;
const REFERENCE = /^\/\/\/\s*<reference\b.*/gm;
/** `import "kit/register"` and `import type {} from "kit/theme"`. The project's own files are all read anyway. */
const BARE_PACKAGE_IMPORT = /^import\s*(?:(?:type\s*)?\{\s*\}\s*from\s*)?["'][@\w][^"'\n]*["']/gm;

export interface AmbientFiles {
  roots: string[];
  /** The text of the roots that are not on disk. */
  extracts: Map<string, string>;
}

/**
 * What can change the types of a file that does not import it. A program needs only this and what the
 * files in question import, which leaves out a project's server, scripts and tests.
 */
export function ambientFilesAmong(paths: readonly string[]): AmbientFiles {
  const roots = paths.filter((path) => DECLARATION_FILE.test(path));
  const extracts = new Map<string, string>();
  for (const path of paths.filter((path) => /\.[cm]?tsx?$/.test(path) && !DECLARATION_FILE.test(path))) {
    const text = textOf(path);
    const lines = [REFERENCE, BARE_PACKAGE_IMPORT].flatMap((pattern) => text.match(pattern) ?? []);
    if (!MODULE_SYNTAX.test(text) || AUGMENTATION.test(text)) roots.push(path);
    else if (lines.length > 0) extracts.set(siblingOf(path, "ambient"), lines.join("\n"));
  }
  return { roots: [...roots, ...extracts.keys()], extracts };
}

/** A file beside `path` and of its kind, from which imports resolve alike. */
export function siblingOf(path: string, label: string): string {
  return path.replace(/(?=\.\w+$)/, `.${label}`);
}
