/**
 * Biome and oxfmt apply all of a project's settings only to files on disk, and a process for each file would take
 * a fifth of a second. So the texts go into a temporary mirror of the project, and one process formats many.
 */
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { fieldsOf, manifestPath, readManifest } from "../../project/packages/manifest";
import { projectAncestorsOf } from "../../project/packages/workspace";
import { ancestorsOf, isInside, relativePath } from "../../project/paths";
import { causeOf, FileError } from "../errors";
import type { Formatted, Installation, Texts } from "./formatter";

/** Keeps a command line within what Windows takes. */
const FILES_PER_PROCESS = 150;

/** Config and ignore files, and what they may refer to, such as Tailwind's style sheet. */
const SETTINGS = /^\.(?!env\b|npmrc$|git$)|\.(?:jsonc?|css)$|config\.\w+$/;

export function formatInMirror(
  texts: Texts,
  { home, manifest }: Installation,
  argumentsFor: (mirrorOf: (file: string) => string) => string[],
): Formatted {
  const mirror = mkdtempSync(path.join(realpathSync(tmpdir()), "inline-memo-codemod-"));
  try {
    const mirrorOf = buildMirror(projectRootOf(home), mirror, texts);
    const command = [programOf(manifest), ...argumentsFor(mirrorOf)];
    const formatted: Formatted = new Map();

    const formatAll = (files: string[]): void => {
      const names = files.map((file) => relativePath(home, file));
      const complaint = run([...command, ...names.map((name) => `./${name}`)], mirrorOf(home));
      if (complaint === undefined) {
        for (const file of files) formatted.set(file, readFileSync(mirrorOf(file), "utf8"));
      } else if (files.length > 1 && names.some((name) => complaint.includes(name))) {
        // Some files are at fault, and halving finds them.
        formatAll(files.slice(0, files.length >> 1));
        formatAll(files.slice(files.length >> 1));
      } else {
        const error = new FileError(summaryOf(complaint.replaceAll(mirror + path.sep, "")));
        for (const file of files) formatted.set(file, error);
      }
    };
    const files = [...texts.keys()];
    while (files.length > 0) formatAll(files.splice(0, FILES_PER_PROCESS));
    return formatted;
  } finally {
    rmSync(mirror, { recursive: true, force: true });
  }
}

/** The outermost folder whose settings may count. */
function projectRootOf(home: string): string {
  const isRoot = (folder: string): boolean =>
    existsSync(manifestPath(folder)) || existsSync(path.join(folder, ".git"));
  return projectAncestorsOf(home).findLast(isRoot) ?? home;
}

function programOf(manifest: string): string {
  const directory = path.dirname(manifest);
  const bin = readManifest(directory)?.bin;
  return path.join(directory, String(typeof bin === "string" ? bin : Object.values(fieldsOf(bin))[0]));
}

/** What the program says if it fails. */
function run(command: string[], cwd: string): string | undefined {
  const { error, status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (error) return causeOf(error);
  return status === 0
    ? undefined
    : stripVTControlCharacters(stderr || stdout || "It ended without a message.");
}

/** Both tools mark the cause with a cross, among headings and excerpts of code. */
function summaryOf(complaint: string): string {
  const cause = /^\s*[×✖x] (.+)/m.exec(complaint)?.[1];
  return (
    cause ??
    complaint
      .trim()
      .split(/\s*\n\s*/, 2)
      .join(" ")
  );
}

/**
 * Builds in `mirror` as much of the project at `root` as a formatter looks at, with `texts` in place of their
 * files. The folders that lead to those files are real and hold copies of the settings; all others are links.
 */
function buildMirror(root: string, mirror: string, texts: Texts): (file: string) => string {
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
