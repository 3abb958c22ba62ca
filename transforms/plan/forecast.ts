/** The flags that make `to-inline` convert more hooks. */
export const WIDER_RUNS = {
  "--shared": { shared: true },
  "--lazy": { lazy: true },
  "--shared --lazy": { shared: true, lazy: true },
} as const;

export type WiderRun = keyof typeof WIDER_RUNS;

/** What becomes of one hook with more flags. A run that would add no flag has no entry. */
export type Forecast = Partial<Record<WiderRun, "converted" | "converted-if-it-compiles" | "stays">>;
