import type { NodePath } from "@babel/traverse";
import { LIBRARY } from "../../plan/options";
import type { RuntimeAge } from "../../plan/project/runtime";
import { quote, Refusal } from "../../plan/refusal";
import { cached } from "../../syntax/cache";
import { type Call, calleeOf } from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { originOf, originOfBinding } from "../modules/imports";
import { type FileInProject, hookImportFor, importsPackageHook, runtimeBehind } from "./hook-imports";
import { isSourceRuntime, RUNTIME_SPECIFIERS } from "./mentions-runtime";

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
export function refuseIfRuntimeIsOld(context: FileInProject): Refusal | undefined {
  const { allow, noSetup, importSource } = context.options;
  const mayUpdate = !noSetup && importSource === LIBRARY;
  // A new call may use an import that the file has, or a new one.
  for (const runtime of [hookImportFor(context).source, ...importedRuntimesOf(context.file, context)]) {
    const age = ageOfRuntime(runtime, context);
    if (age.kind === "current" || (age.kind === "updatable" && mayUpdate)) continue;
    if (age.kind === "unknown" && allow.includes("stale-runtime")) continue;
    return new Refusal("old-runtime", age.why, age.remedy);
  }
  return undefined;
}

const importedRuntimesOf = cached((file: SourceFile, context: FileInProject): string[] =>
  Object.values(file.program.scope.bindings).flatMap(
    (binding) => runtimeBehind(originOfBinding(binding), context) ?? [],
  ),
);

/** Of the runtime behind a `useInlineMemo()`. One that has yet to be written or imported gets the package's own. */
export function ageOfHookCall(hookCall: NodePath<Call> | undefined, context: FileInProject): RuntimeAge {
  const runtime = hookCall && runtimeBehind(originOf(calleeOf(hookCall)), context);
  return ageOfRuntime(runtime ?? hookImportFor(context).source, context);
}

/** `runtime` is a specifier in this file, or the path of a source runtime. */
function ageOfRuntime(runtime: string, { file, options, project }: FileInProject): RuntimeAge {
  if (runtime === LIBRARY) return project.runtimeAgeFor(file.path, LIBRARY);
  const module = project.readModule(project.resolveImport(file.path, runtime) ?? runtime);
  const { path, text = "" } = module ?? {};
  if (isSourceRuntime(text)) return project.runtimeAgeFor(file.path, path);
  // A source runtime that set-up has yet to write.
  if (runtime !== options.importSource) return project.runtimeAgeFor(file.path);
  if (text.match(RUNTIME_SPECIFIERS)?.includes(LIBRARY)) return project.runtimeAgeFor(file.path, LIBRARY);
  return {
    kind: "unknown",
    why: `${quote(runtime)} is not known to have \`.lazy\` and \`.handler\`.`,
    remedy: "Pass `--allow stale-runtime` if it has both.",
  };
}
