import { LIBRARY, type TransformOptions } from "../../plan/options";

const INLINE_CALL = /\b(?:memo|inlineMemo)\s*[.[]|\buseInlineMemo\b/;

/** By the text alone: false only if the file cannot import the hook. */
export function mayImportHook(text: string, { importSource }: TransformOptions): boolean {
  return text.includes(LIBRARY) || text.includes(importSource);
}

/** By the text alone: false only if the file has neither the hook nor a call that lacks it. */
export function mayHaveInlineCalls(text: string, options: TransformOptions): boolean {
  return INLINE_CALL.test(text) || mayImportHook(text, options);
}
