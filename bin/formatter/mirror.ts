import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { ancestorsOf, isInside } from "../../project/paths";
import type { Texts } from "./formatter";

/** Config and ignore files, and what they may refer to, such as Tailwind's style sheet. */
const SETTINGS = /^\.(?!env\b|npmrc$|git$)|\.(?:jsonc?|css)$|config\.\w+$/;

/**
 * Builds in `mirror` as much of the project at `root` as a formatter looks at, with `texts` in place of their
 * files. The folders that lead to those files are real and hold copies of the settings; all others are links.
 */
export function buildMirror(root: string, mirror: string, texts: Texts): (file: string) => string {
  const mirrorOf = (file: string): string => path.join(mirror, path.relative(root, file));
  const folders = new Set(
    [...texts.keys()].flatMap((file) => ancestorsOf(path.dirname(file))).filter((one) => isInside(root, one)),
  );
  for (const folder of folders) mkdirSync(mirrorOf(folder), { recursive: true });
  // Ends the search for settings, which would go on into the temporary folder's parents.
  mkdirSync(path.join(mirror, ".git"));

  for (const folder of [...folders].filter((one) => existsSync(one))) {
    for (const name of readdirSync(folder)) {
      const entry = path.join(folder, name);
      if (folders.has(entry) || texts.has(entry) || name === ".git" || !existsSync(entry)) continue;
      const stats = statSync(entry);
      // On Windows, a junction needs no privilege.
      if (stats.isDirectory()) symlinkSync(entry, mirrorOf(entry), "junction");
      else if (stats.isFile() && SETTINGS.test(name)) copyFileSync(entry, mirrorOf(entry));
    }
  }
  for (const [file, text] of texts) writeFileSync(mirrorOf(file), text);
  return mirrorOf;
}
