import ignore, { type Ignore } from "ignore";
import { existsSync } from "node:fs";
import path from "node:path";
import { remembering } from "../../transforms/syntax/collections";
import { isInside, relativePath } from "../paths";
import { readText, unlessBroken } from "./files";

interface Level {
  file: string;
  /** Where its patterns start. */
  directory: string;
  rules: Ignore;
}

/** The ignore files in force in a folder, nearest first, or the one that hides the folder itself. */
type Levels = Level[] | string;

/** What git's ignore files say. Each is read once. */
export class GitIgnore {
  private readonly levelsIn = remembering((directory: string) => this.readLevelsIn(directory));

  /** Whoever works inside an ignored folder means its files, so the rules that hide `home` are dropped. */
  constructor(private readonly home = process.cwd()) {}

  /** The ignore file that hides a path, which need not exist yet. */
  hiding(target: string, isDirectory = false): string | undefined {
    const levels = this.levelsIn(isDirectory ? target : path.dirname(target));
    if (typeof levels === "string") return levels;
    return isDirectory ? undefined : hidingAmong(levels, target, "");
  }

  private readLevelsIn(directory: string): Levels {
    const parent = path.dirname(directory);
    const above = parent === directory ? [] : this.levelsIn(parent);
    const hiding = typeof above === "string" ? above : hidingAmong(above, directory, "/");
    if (hiding && !isInside(directory, this.home)) return hiding;
    const inherited = hiding ? [] : (above as Level[]).map((level) => readmit(level, directory));
    const isRoot = existsSync(path.join(directory, ".git"));
    return [
      ...levelOf(directory, path.join(directory, ".gitignore")),
      ...(isRoot ? levelOf(directory, excludeFileOf(directory)) : inherited),
    ];
  }
}

// With `build/` at the root and `!build/` further down, the root's rules must not hide the folder's files.
function readmit(level: Level, directory: string): Level {
  const relative = relativePath(level.directory, directory);
  if (!level.rules.ignores(`${relative}/`)) return level;
  const exception = `!/${relative.replace(/[\\*?[\]]/g, "\\$&")}/`;
  return { ...level, rules: rulesFrom(level.rules).add(exception) };
}

function hidingAmong(levels: Level[], target: string, suffix: "" | "/"): string | undefined {
  for (const { file, directory, rules } of levels) {
    const { ignored, unignored } = rules.test(relativePath(directory, target) + suffix);
    if (ignored || unignored) return ignored ? file : undefined;
  }
  return undefined;
}

function levelOf(directory: string, file: string): Level[] {
  const text = readText(file);
  return text === undefined ? [] : [{ file, directory, rules: rulesFrom(text.replace(/^\uFEFF/, "")) }];
}

export const rulesFrom = (patterns: string | Ignore): Ignore =>
  ignore({ ignoreCase: false, allowRelativePaths: true }).add(patterns);

/**
 * The `info/exclude` of a work tree, found without starting git. In a submodule or linked worktree, `.git` is a
 * file that names the real folder, and a worktree's folder names the one that all worktrees share.
 */
function excludeFileOf(root: string): string {
  const dotGit = path.join(root, ".git");
  const own = folderNamedIn(dotGit) ?? dotGit;
  const shared = folderNamedIn(path.join(own, "commondir")) ?? own;
  return path.join(shared, "info", "exclude");
}

/** Undefined if `file` is a folder itself. */
function folderNamedIn(file: string): string | undefined {
  const target = unlessBroken(() => readText(file))
    ?.replace(/^gitdir:/, "")
    .trim();
  return target ? path.resolve(path.dirname(file), target) : undefined;
}
