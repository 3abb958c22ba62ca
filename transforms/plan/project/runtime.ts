/** Which `useInlineMemo` a file gets. */
export interface RuntimeAnswers {
  /** Whether `use-inline-memo` means the published 0.2.0 in this file's package. */
  hasStaleRuntime(filePath: string): boolean;
}

export const CORRECTED_RUNTIME: RuntimeAnswers = { hasStaleRuntime: () => false };
