import { LIBRARY } from "../../plan/options";
import type { Context } from "../../plan/plan";

/** Whether a call with deps would return stale values in this file, and the user has not accepted that. */
export function isRuntimeStale({
  file,
  options,
  project,
}: Pick<Context, "file" | "options" | "project">): boolean {
  return (
    options.importSource === LIBRARY &&
    !options.allow.includes("stale-runtime") &&
    project.hasStaleRuntime(file.path)
  );
}
