import ignore, { type Ignore } from "ignore";
import path from "node:path";
import { relativePath } from "../paths";
import { readText } from "./files";
import { projectAncestorsOf } from "./workspace";

export interface Gitignore {
  file: string;
  rules: Ignore;
}

export function rulesFrom(patterns: string): Ignore {
  return ignore().add(patterns);
}

export function gitignoresIn(directories: string[]): Gitignore[] {
  return directories.flatMap((directory) => {
    const file = path.join(directory, ".gitignore");
    const text = readText(file);
    return text === undefined ? [] : [{ file, rules: rulesFrom(text) }];
  });
}

/** The .gitignore that keeps a file, which need not exist yet, out of the repository. */
export function gitignoreHiding(filePath: string): string | undefined {
  return findHiding(gitignoresIn(projectAncestorsOf(path.dirname(filePath))), filePath, false);
}

/** Of .gitignore files given nearest first, the first with a matching rule decides. */
export function findHiding(gitignores: Gitignore[], target: string, isFolder: boolean): string | undefined {
  for (const { file, rules } of gitignores) {
    const { ignored, unignored } = rules.test(
      relativePath(path.dirname(file), target) + (isFolder ? "/" : ""),
    );
    if (ignored) return file;
    if (unignored) return undefined;
  }
  return undefined;
}
