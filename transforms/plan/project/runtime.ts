import { LIBRARY } from "../options";
import type { ModuleSource } from "./modules";

/** What a new import of the hook says. */
export interface HookImport {
  source: string;
  imported: "default" | "useInlineMemo";
}

export const PACKAGE_IMPORT: HookImport = { source: LIBRARY, imported: "default" };

/** Whether a runtime has `.lazy` and `.handler`. One that set-up has yet to write is current. */
export type RuntimeAge = { kind: "current" } | Shortfall;

export interface Shortfall {
  /** "updatable" is an unedited older copy, which a run replaces. "unknown" is code that this tool did not write. */
  kind: "updatable" | "old" | "unknown";
  why: string;
  remedy: string;
}

export const CURRENT: RuntimeAge = { kind: "current" };

/** For a runtime that this run may not touch. */
export const withoutUpdate = (age: RuntimeAge): RuntimeAge =>
  age.kind === "updatable" ? { ...age, kind: "old" } : age;

/** Which `useInlineMemo` a file gets. */
export interface RuntimeAnswers {
  /** Whether `use-inline-memo` means the published 0.2.0 in this file's package. */
  hasStaleRuntime(filePath: string): boolean;
  /** `runtime` is the package's name or the path of a source runtime, by default the one that new imports get. */
  runtimeAgeFor(filePath: string, runtime?: string): RuntimeAge;
  /** The package, or the way from this file to its package's source runtime. */
  runtimeImportFor(filePath: string): HookImport;
  /** The source runtime that this file would import, if set-up has yet to write it. */
  unwrittenRuntimeFor(filePath: string): ModuleSource | undefined;
  /** The typed files of an updatable runtime as they will be after the update, where this file would find them. */
  updatedRuntimeFor(filePath: string): ModuleSource[];
}

export const CORRECTED_RUNTIME: RuntimeAnswers = {
  hasStaleRuntime: () => false,
  runtimeAgeFor: () => CURRENT,
  runtimeImportFor: () => PACKAGE_IMPORT,
  unwrittenRuntimeFor: () => undefined,
  updatedRuntimeFor: () => [],
};

/** For callers that write no files, and so must not import one that is missing. */
export function withoutSetup<Answers extends RuntimeAnswers>(answers: Answers): Answers {
  return {
    ...answers,
    runtimeAgeFor: (filePath, runtime) => withoutUpdate(answers.runtimeAgeFor(filePath, runtime)),
    runtimeImportFor: (filePath) =>
      answers.unwrittenRuntimeFor(filePath) ? PACKAGE_IMPORT : answers.runtimeImportFor(filePath),
    unwrittenRuntimeFor: () => undefined,
    updatedRuntimeFor: () => [],
  };
}
