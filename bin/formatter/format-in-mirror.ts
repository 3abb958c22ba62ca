/**
 * Biome and oxfmt apply all of a project's settings only to files on disk, and a process for each file would take
 * a fifth of a second. So the texts go into a temporary mirror of the project, and one process formats many.
 */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { fieldsOf, manifestPath } from "../../project/packages/manifest";
import { projectAncestorsOf } from "../../project/packages/workspace";
import { relativePath } from "../../project/paths";
import { causeOf, FileError } from "../errors";
import type { Formatted, Installation, Texts } from "./formatter";
import { buildMirror } from "./mirror";
import { manifestIn } from "./settings";

/** Keeps a command line within what Windows takes. */
const FILES_PER_PROCESS = 150;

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
  const { bin } = manifestIn(directory);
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
