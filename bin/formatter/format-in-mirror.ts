/**
 * Biome and oxfmt apply all of a project's settings only to files on disk, and a process for each file would take
 * a fifth of a second. So the texts go into a temporary mirror of the project, and one process formats many.
 */
import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { fieldsOf, manifestPath, readManifest } from "../../project/packages/manifest";
import { projectAncestorsOf } from "../../project/packages/workspace";
import { ancestorsOf, isInside, relativePath } from "../../project/paths";
import { FileError } from "../errors";
import { tidyingUp } from "../signals";
import type { Formatted, Installation, Texts } from "./formatter";

/** Keeps a command line within what Windows takes. */
const FILES_PER_PROCESS = 150;

/** Config and ignore files, and what they may refer to, such as Tailwind's style sheet. */
const SETTINGS = /^\.(?!env\b|npmrc$|git$)|\.(?:jsonc?|css|grit)$|config\.\w+$/;

export async function formatInMirror(
  texts: Texts,
  { home, manifest }: Installation,
  argumentsFor: (mirrorOf: (file: string) => string) => string[],
): Promise<Formatted> {
  const mirror = path.join(fs.realpathSync(tmpdir()), `inline-memo-codemod-${randomUUID()}`);
  const root = projectRootOf(home);
  const mirrorOf = (file: string): string => path.join(mirror, path.relative(root, file));
  const formatted: Formatted = new Map();
  const stopped = new AbortController();

  const formatAll = async (files: string[]): Promise<void> => {
    const names = files.map((file) => relativePath(home, file));
    const command = [programOf(manifest), ...argumentsFor(mirrorOf), ...names.map((name) => `./${name}`)];
    const complaint = await run(command, mirrorOf(home), stopped.signal);
    if (complaint === undefined) {
      for (const file of files) formatted.set(file, fs.readFileSync(mirrorOf(file), "utf8"));
    } else if (files.length > 1 && names.some((name) => complaint.includes(name))) {
      // Some files are at fault, and halving finds them.
      await formatAll(files.slice(0, files.length >> 1));
      await formatAll(files.slice(files.length >> 1));
    } else {
      const error = new FileError(summaryOf(complaint.replaceAll(mirror + path.sep, "")));
      for (const file of files) formatted.set(file, error);
    }
  };
  await tidyingUp(
    async () => {
      buildMirror(root, texts, mirrorOf);
      const files = [...texts.keys()];
      while (files.length > 0) await formatAll(files.splice(0, FILES_PER_PROCESS));
    },
    () => {
      stopped.abort();
      fs.rmSync(mirror, { recursive: true, force: true, maxRetries: 3 });
    },
  );
  return formatted;
}

/** The outermost folder whose settings may count. */
function projectRootOf(home: string): string {
  const isRoot = (folder: string): boolean =>
    fs.existsSync(manifestPath(folder)) || fs.existsSync(path.join(folder, ".git"));
  return projectAncestorsOf(home).findLast(isRoot) ?? home;
}

function programOf(manifest: string): string {
  const directory = path.dirname(manifest);
  const bin = readManifest(directory)?.bin;
  return path.join(directory, String(typeof bin === "string" ? bin : Object.values(fieldsOf(bin))[0]));
}

/** What the program says if it fails. */
function run(command: string[], cwd: string, signal: AbortSignal): Promise<string | undefined> {
  return new Promise((resolve) => {
    execFile(process.execPath, command, { cwd, signal, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve(
        error ? stripVTControlCharacters(stderr || stdout || "It ended without a message.") : undefined,
      ),
    ).stdin?.end();
  });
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
 * Builds as much of the project as a formatter looks at, with `texts` in place of their files. The folders that
 * lead to those files are real and hold copies of the settings. All else is a link, since a config may name any file.
 */
function buildMirror(root: string, texts: Texts, mirrorOf: (file: string) => string): void {
  const folders = new Set(
    [...texts.keys()].flatMap((file) => ancestorsOf(path.dirname(file))).filter((one) => isInside(root, one)),
  );
  fs.mkdirSync(mirrorOf(root), { mode: 0o700 });
  // Ends the search for settings, which would go on into the temporary folder's parents.
  fs.mkdirSync(path.join(mirrorOf(root), ".git"));
  for (const folder of folders) fs.mkdirSync(mirrorOf(folder), { recursive: true });

  for (const folder of [...folders].filter((one) => fs.existsSync(one))) {
    for (const name of fs.readdirSync(folder)) {
      const entry = path.join(folder, name);
      if (folders.has(entry) || texts.has(entry) || name === ".git" || !fs.existsSync(entry)) continue;
      const stats = fs.statSync(entry);
      if (stats.isFile() && SETTINGS.test(name)) fs.copyFileSync(entry, mirrorOf(entry));
      // On Windows, only a junction, which links to a folder, needs no privilege.
      else if (stats.isDirectory() || process.platform !== "win32") {
        fs.symlinkSync(entry, mirrorOf(entry), "junction");
      }
    }
  }
  for (const [file, text] of texts) fs.writeFileSync(mirrorOf(file), text);
}
