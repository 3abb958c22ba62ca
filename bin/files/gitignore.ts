import ignore, { type Ignore } from "ignore";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { ProjectFileError, readText } from "../../project/packages/files";
import { displayPath, isInside, relativePath } from "../../project/paths";
import { causeOf, CommandError } from "../errors";

interface Level {
  directory: string;
  rules: Ignore;
}

/** What git's ignore files say. Each is read once. */
export class GitIgnore {
  /** The ignore files in force in each folder, nearest first; null for a folder that is itself ignored. */
  private readonly levelsByDirectory = new Map<string, Level[] | null>();

  ignores(file: string, isDirectory: boolean): boolean {
    if (isDirectory) return this.levelsIn(file) === null;
    const levels = this.levelsIn(path.dirname(file));
    return levels === null || ignoredBy(levels, file, "");
  }

  private levelsIn(directory: string): Level[] | null {
    let levels = this.levelsByDirectory.get(directory);
    if (levels === undefined) this.levelsByDirectory.set(directory, (levels = this.readLevelsIn(directory)));
    return levels;
  }

  private readLevelsIn(directory: string): Level[] | null {
    const inherited = this.inheritedBy(directory);
    // Whoever works inside an ignored folder means its files, so the rules that hide it are dropped.
    if (inherited === null && !isInside(directory, process.cwd())) return null;
    const isRoot = existsSync(path.join(directory, ".git"));
    const outer = isRoot ? levelOf(directory, excludeFileOf(directory)) : inherited;
    return [...levelOf(directory, path.join(directory, ".gitignore")), ...(outer ?? [])];
  }

  private inheritedBy(directory: string): Level[] | null {
    const parent = path.dirname(directory);
    const levels = parent === directory ? [] : this.levelsIn(parent);
    if (levels === null || ignoredBy(levels, directory, "/")) return null;
    return levels.map((level) => readmit(level, directory));
  }
}

// With `build/` at the root and `!build/` further down, the root's rules must not hide the folder's files.
function readmit(level: Level, directory: string): Level {
  const relative = relativePath(level.directory, directory);
  if (!level.rules.ignores(`${relative}/`)) return level;
  const exception = `!/${relative.replace(/[\\*?[\]]/g, "\\$&")}/`;
  return { ...level, rules: createRules().add(level.rules).add(exception) };
}

function ignoredBy(levels: Level[], file: string, suffix: "" | "/"): boolean {
  for (const { directory, rules } of levels) {
    const { ignored, unignored } = rules.test(relativePath(directory, file) + suffix);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function levelOf(directory: string, file: string): Level[] {
  if (!existsSync(file)) return [];
  try {
    return [{ directory, rules: createRules().add(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) }];
  } catch (error) {
    throw new CommandError(`Cannot read ${displayPath(file)}: ${causeOf(error)}.`);
  }
}

function createRules(): Ignore {
  return ignore({ ignoreCase: false, allowRelativePaths: true });
}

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

function folderNamedIn(file: string): string | undefined {
  try {
    const target = readText(file)
      ?.replace(/^gitdir:/, "")
      .trim();
    return target ? path.resolve(path.dirname(file), target) : undefined;
  } catch (error) {
    // It is a folder itself.
    if (error instanceof ProjectFileError) return undefined;
    throw error;
  }
}
