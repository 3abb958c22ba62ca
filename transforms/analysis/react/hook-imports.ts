import { LIBRARY } from "../../plan/options";
import type { Context, Surroundings } from "../../plan/plan";
import type { HookImport } from "../../plan/project/runtime";
import { cached } from "../../syntax/cache";
import type { SourceFile } from "../../syntax/source-file";
import { libraryAt } from "../libraries/lookup";
import { importsModule, type Origin, originOfBinding, reactExportAt } from "../modules/imports";
import { isDefinition, Resolver } from "../modules/resolver";
import { isSourceRuntime, namesUsedLikeHook, RUNTIME_NAME, RUNTIME_SPECIFIERS } from "./mentions-runtime";

export type FileInProject = Pick<Context, "file" | "options" | "project">;

/** The import to add to a file that lacks the hook. */
export function hookImportFor({ file, options, project }: FileInProject): HookImport {
  return options.importSource === LIBRARY
    ? project.runtimeImportFor(file.path)
    : { source: options.importSource, imported: "default" };
}

/** Whether a specifier names the package, the `--import-source` module or a source runtime. A barrel is none. */
export function isRuntimeModule(source: string, context: FileInProject): boolean {
  const { file, options, project } = context;
  if (source === LIBRARY || source === options.importSource) return true;
  if (!RUNTIME_NAME.test(source) && !suspectedSourcesOf(file).has(source)) return false;
  const path = project.resolveImport(file.path, source);
  if (path) return isSourceRuntime(project.readModule(path)?.text ?? "");
  return source === hookImportFor(context).source;
}

/** Whether a value is `useInlineMemo`: straight from a runtime, or through re-exports under any name. */
export function isHookOrigin(origin: Origin | undefined, context: FileInProject): boolean {
  return runtimeBehind(origin, context) !== undefined;
}

/** Whether the file has the hook from the package, even if its new imports would get another. */
export function importsPackageHook(context: FileInProject): boolean {
  const bindings = Object.values(context.file.program.scope.bindings);
  return bindings.some((binding) => runtimeBehind(originOfBinding(binding), context) === LIBRARY);
}

/** Whether the file loads a runtime itself, in any way. */
export function importsRuntime(context: FileInProject): boolean {
  const { file, options } = context;
  const named = file.text.match(RUNTIME_SPECIFIERS) ?? [];
  return [...new Set([options.importSource, ...named])].some(
    (source) => importsModule(file, source) && isRuntimeModule(source, context),
  );
}

const isHookExport = (name: string): boolean => name === "default" || name === "useInlineMemo";

/** The specifier or path of the runtime whose hook this is. */
export function runtimeBehind(origin: Origin | undefined, context: FileInProject): string | undefined {
  if (!origin) return undefined;
  const { source, names } = origin;
  if (isRuntimeModule(source, context)) return names.every(isHookExport) ? source : undefined;
  const isWorthFollowing =
    [source, ...names].some((name) => RUNTIME_NAME.test(name)) ||
    suspectedSourcesOf(context.file).has(source);
  return isWorthFollowing ? runtimeReExportedAs(origin, context) : undefined;
}

function runtimeReExportedAs(
  { source, names }: Origin,
  { file, options, project }: FileInProject,
): string | undefined {
  const target = new Resolver(project).followImport(file, source, names);
  if (isDefinition(target)) {
    // An overloaded function may lead to one of its signatures.
    const isFunction = /^(?:FunctionDeclaration|TSDeclareFunction)$/.test(target.node.type);
    return isFunction && isSourceRuntime(target.file.text) ? target.file.path : undefined;
  }
  const isHook = target?.names.every(isHookExport) && [LIBRARY, options.importSource].includes(target.source);
  return isHook ? target?.source : undefined;
}

/** Following every import would be slow, so only those that are named or used like the hook are followed. */
const suspectedSourcesOf = cached((file: SourceFile): Set<string | undefined> => {
  const names = [
    ...(file.text.includes("useInlineMemo") ? ["useInlineMemo"] : []),
    ...namesUsedLikeHook(file.text),
  ];
  const bindings = names.flatMap((name) => file.program.scope.getBinding(name) ?? []);
  return new Set(bindings.map((binding) => originOfBinding(binding)?.source));
});

/** Where the file gets React's hooks: from React, or from a module that hands them on, such as `preact/compat`. */
export function hookSourceOf({ file, project }: Surroundings): string {
  const origins = Object.values(file.program.scope.bindings).flatMap(
    (binding) => originOfBinding(binding) ?? [],
  );
  const sources = origins.filter(({ names }) => REACT_HOOK.test(names.join())).map(({ source }) => source);
  const handsOn = (source: string): boolean =>
    ["useMemo", "useCallback"].every((name) => {
      const target = new Resolver(project).followImport(file, source, [name]);
      return (
        !isDefinition(target) &&
        (reactExportAt(target) === name || libraryAt(target?.source ?? "")?.handsOnReact === true)
      );
    });
  const named = origins.map(({ source }) => source).filter((source) => libraryAt(source)?.handsOnReact);
  const usesReact = origins.some(({ source }) => source === "react");
  return (
    (sources.includes("react") ? undefined : [...sources, ...(usesReact ? [] : named)].find(handsOn)) ??
    "react"
  );
}

const REACT_HOOK = /^use(?:Memo|Callback|State|Reducer|Ref|Context|(?:Layout)?Effect)$/;
