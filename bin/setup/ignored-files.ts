import ignore from "ignore";
import path from "node:path";
import { readText } from "../../project/packages/files";
import { projectAncestorsOf } from "../../project/packages/workspace";
import { relativePath } from "../../project/paths";

/** The .gitignore that keeps a file, which need not exist yet, out of the repository. */
export function gitignoreHiding(filePath: string): string | undefined {
  // The nearest file with a matching rule decides.
  for (const directory of projectAncestorsOf(path.dirname(filePath))) {
    const gitignore = path.join(directory, ".gitignore");
    const rules = ignore().add(readText(gitignore) ?? "");
    const { ignored, unignored } = rules.test(relativePath(directory, filePath));
    if (ignored) return gitignore;
    if (unignored) return undefined;
  }
  return undefined;
}
