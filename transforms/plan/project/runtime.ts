import { LIBRARY } from "../options";
import type { ModuleSource } from "./modules";

/** What a new import of the hook says. */
export interface HookImport {
  source: string;
  imported: "default" | "useInlineMemo";
}

export const PACKAGE_IMPORT: HookImport = { source: LIBRARY, imported: "default" };

/** Whether a runtime has `.lazy` and `.handler`. One that set-up has yet to write is "current". */
export type RuntimeAge =
  | { kind: "current" }
  /** An unedited copy from an earlier release, which the run replaces if it writes such a call. */
  | { kind: "updatable"; name: string }
  /** "unknown" is code that this tool did not write. `why` is a sentence, as is `remedy`. */
  | { kind: "old" | "unknown"; why: string; remedy: string };

/** Which `useInlineMemo` a file gets. */
export interface RuntimeAnswers {
  /** Whether `use-inline-memo` means the published 0.2.0 in this file's package. */
  hasStaleRuntime(filePath: string): boolean;
  /** Of the runtime that the file's new imports get. */
  runtimeAgeFor(filePath: string): RuntimeAge;
  /** The package, or the way from this file to its package's source runtime. */
  runtimeImportFor(filePath: string): HookImport;
  /** The source runtime that this file would import, if set-up has yet to write it. */
  unwrittenRuntimeFor(filePath: string): ModuleSource | undefined;
}

export const CORRECTED_RUNTIME: RuntimeAnswers = {
  hasStaleRuntime: () => false,
  runtimeAgeFor: () => ({ kind: "current" }),
  runtimeImportFor: () => PACKAGE_IMPORT,
  unwrittenRuntimeFor: () => undefined,
};

/** For callers that write no files, and so must not import one that is missing. */
export function withoutSetup<Answers extends RuntimeAnswers>(answers: Answers): Answers {
  return {
    ...answers,
    runtimeImportFor: (filePath) =>
      answers.unwrittenRuntimeFor(filePath) ? PACKAGE_IMPORT : answers.runtimeImportFor(filePath),
    unwrittenRuntimeFor: () => undefined,
  };
}
