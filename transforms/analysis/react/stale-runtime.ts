import { LIBRARY } from "../../plan/options";
import { type FileInProject, hookImportFor, importsPackageHook } from "./hook-imports";

/** Whether a call with deps would return stale values in this file, and the user has not accepted that. */
export function isRuntimeStale(context: FileInProject): boolean {
  const { file, options, project } = context;
  return (
    options.importSource === LIBRARY &&
    !options.allow.includes("stale-runtime") &&
    project.hasStaleRuntime(file.path) &&
    (hookImportFor(context).source === LIBRARY || importsPackageHook(context))
  );
}
