import { posix } from "node:path";
import type { Report } from "./model";

/** Git and GitHub count from the repository's root, wherever the command ran. */
export function pathFromGitRoot(path: string, report: Report): string {
  return posix.join(report.pathFromGitRoot, path);
}
