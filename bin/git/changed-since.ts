import { parsePatch } from "diff";
import path from "node:path";
import { displayPath, gitRootOf, isInside } from "../../project/paths";
import type { Range } from "../../transforms/syntax/range";
import { CommandError } from "../errors";
import { listPaths, runGit } from "./run-git";

// Without rename detection, a renamed file is listed under its new name like any added one.
const NAMES = ["diff", "--name-only", "-z", "--no-renames", "--no-ext-diff"];
/** Spells out all that the user's git config could change. */
const PATCH =
  `diff --unified=0 --inter-hunk-context=0 --find-renames --no-color --no-ext-diff --no-textconv --ignore-submodules
  --src-prefix=a/ --dst-prefix=b/`.split(/\s+/);

/** Lines by their index from 0, without `end`, and those that they replace. A mere removal has an empty range. */
export type LineRange = [start: number, end: number, before: string[]];

export interface Changes {
  files: string[];
  /** A file that is missing here counts as a whole: it is untracked, in a submodule, or binary to git. */
  lines: Map<string, LineRange[]>;
}

/** What differs from the merge base of HEAD and `ref`: committed, staged, unstaged or untracked. */
export function changedSince(ref: string, files: string[], wantsLines: boolean): Changes {
  const root = repositoryOf(files);
  const base = mergeBaseWith(ref, root);
  const changed = new Set([
    ...listPaths(root, [...NAMES, base, "--"]),
    // A change that is staged, and undone in the file, has no lines.
    ...(wantsLines ? [] : listPaths(root, [...NAMES, "--cached", base, "--"])),
    ...listPaths(root, ["ls-files", "-z", "--others", "--exclude-standard"]),
  ]);
  const patches = wantsLines ? parsePatch(runGit(root, [...PATCH, base, "--"]) ?? "") : [];
  return {
    // git lists a changed submodule as one path.
    files: files.filter((file) => changed.has(file) || changed.has(gitRootOf(path.dirname(file)) ?? file)),
    lines: new Map(
      patches
        .filter(({ isBinary }) => !isBinary)
        .map(({ newFileName = "", hunks }) => [
          path.resolve(root, newFileName.replace(/^b\//, "")),
          hunks.map(({ newStart, newLines, lines }): LineRange => [
            newStart - 1,
            newStart - 1 + newLines,
            lines.filter((line) => line.startsWith("-")).map((line) => line.slice(1)),
          ]),
        ]),
    ),
  };
}

/** The lines as offsets. To git, only `\n` ends a line. */
export function rangesOf(lines: LineRange[], text: string): Range[] {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return lines.map(([start, end]) => ({
    start: starts[start] ?? text.length,
    end: starts[end] ?? text.length,
  }));
}

/** The text as the merge base has it. */
export function textBefore(changes: LineRange[], text: string): string {
  const lines = text.split("\n");
  const upToChanges = changes.flatMap(([start, , before], index) =>
    lines.slice(changes[index - 1]?.[1] ?? 0, start).concat(before),
  );
  return upToChanges.concat(lines.slice(changes.at(-1)?.[1] ?? 0)).join("\n");
}

/** Where an unchanged line stands in the merge base. Lines count from 1. */
export function lineBefore(changes: LineRange[], line: number): number {
  return changes
    .filter(([, end]) => end < line)
    .reduce((moved, [start, end, before]) => moved + before.length - (end - start), line);
}

function repositoryOf(files: string[]): string {
  const [first = process.cwd()] = files;
  for (const root of [gitRootOf(process.cwd()), gitRootOf(path.dirname(first))]) {
    if (root && files.every((file) => isInside(root, file))) return root;
  }
  const outsider = files.find((file) => !gitRootOf(path.dirname(file)));
  throw new CommandError(
    outsider
      ? `--since needs git, and ${displayPath(outsider)} is not in a git repository.`
      : "--since needs all paths to be in one git repository.",
  );
}

function mergeBaseWith(ref: string, root: string): string {
  // No ref starts with a dash, and git would take it for an option.
  if (ref.startsWith("-")) throw new CommandError(`--since takes a git ref, not "${ref}".`);
  const commit = runGit(root, ["rev-parse", "--verify", "--quiet", `${ref}^{commit}`])?.trim();
  const base = commit && runGit(root, ["merge-base", "HEAD", commit])?.trim();
  if (base) return base;

  const problem = commit ? `"${ref}" has no merge base with HEAD.` : `git does not know the ref "${ref}".`;
  const isShallow = runGit(root, ["rev-parse", "--is-shallow-repository"])?.trim() === "true";
  const remedy = isShallow
    ? "This is a shallow clone: run `git fetch --unshallow`, or set `fetch-depth: 0` on actions/checkout."
    : "Check the name, or fetch it.";
  throw new CommandError(`--since: ${problem} ${remedy}`);
}
