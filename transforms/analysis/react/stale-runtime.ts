import { LIBRARY } from "../../plan/options";
import { Refusal } from "../../plan/refusal";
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

/** Ask before writing `.lazy` or `.handler`. The run updates an unedited older runtime once a file has one. */
export function refuseIfRuntimeIsOld({ file, project }: FileInProject): Refusal | undefined {
  const age = project.runtimeAgeFor(file.path);
  return "why" in age ? new Refusal("stale-runtime", age.why, age.remedy) : undefined;
}
