import { LIBRARY } from "../../plan/options";
import type { Context } from "../../plan/plan";
import type { HookImport } from "../../plan/project/runtime";
import { cached } from "../../syntax/cache";
import type { SourceFile } from "../../syntax/source-file";
import { importsModule, type Origin, originOfBinding } from "../modules/imports";
import { isDefinition, Resolver } from "../modules/resolver";
import { isSourceRuntime, namesUsedLikeHook, RUNTIME_NAME } from "./mentions-runtime";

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
  if (!origin) return false;
  if (isRuntimeModule(origin.source, context)) return origin.names.every(isHookExport);
  const isWorthFollowing =
    [origin.source, ...origin.names].some((name) => RUNTIME_NAME.test(name)) ||
    suspectedSourcesOf(context.file).has(origin.source);
  return isWorthFollowing && isReExportedHook(origin, context);
}

/** Whether the file loads a runtime itself, in any way. */
export function importsRuntime(context: FileInProject): boolean {
  const { file, options } = context;
  const named = file.text.match(/(?<=["'])[^"'\s]*use-?inline-?memo[^"'\s]*(?=["'])/gi) ?? [];
  return [...new Set([options.importSource, ...named])].some(
    (source) => importsModule(file, source) && isRuntimeModule(source, context),
  );
}

const isHookExport = (name: string): boolean => name === "default" || name === "useInlineMemo";

function isReExportedHook({ source, names }: Origin, { file, options, project }: FileInProject): boolean {
  const target = new Resolver(project).followImport(file, source, names);
  if (!target) return false;
  if (isDefinition(target)) {
    // An overloaded function leads to its first signature.
    return (
      /^(?:FunctionDeclaration|TSDeclareFunction)$/.test(target.node.type) &&
      isSourceRuntime(target.file.text)
    );
  }
  return [LIBRARY, options.importSource].includes(target.source) && target.names.every(isHookExport);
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
