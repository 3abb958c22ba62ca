import type { TransformOptions } from "../../plan/options";

/** In the name of the hook, of the package, and of the source runtime's file. */
export const RUNTIME_NAME = /use-?inline-?memo/i;
/** Each string that may be the specifier of a runtime, without its quotes. */
export const RUNTIME_SPECIFIERS = /(?<=["'`])[^"'`\s]*use-?inline-?memo[\w./-]*(?=["'`])/gi;

const INLINE_CALL = /\b(?:memo|inlineMemo)\s*[.[]/;
/** `const memo = useKeys()`, `const { style } = hooks.useKeys("style")` */
const BARE_HOOK_CALL = /\b(?:const|let|var)\s+(\w+|\{[^{}]*\})\s*=\s*(?:(\w+)\.)?(use\w+)\(\s*["')]/g;

/** Whether this is the file that `--runtime source` writes, wherever it has been moved. */
export function isSourceRuntime(text: string): boolean {
  return /^\/\/ inline-memo-codemod runtime \d/m.test(text);
}

/** By the text alone: false only if the file cannot import the hook. */
export function mayImportHook(text: string, { importSource }: TransformOptions): boolean {
  return RUNTIME_NAME.test(text) || text.includes(importSource) || namesUsedLikeHook(text).length > 0;
}

/** By the text alone: false only if the file has neither the hook nor a call that lacks it. */
export function mayHaveInlineCalls(text: string, options: TransformOptions): boolean {
  return INLINE_CALL.test(text) || mayImportHook(text, options);
}

/** A re-export may rename the hook. These variables are used as it is, so their imports are worth following. */
export function namesUsedLikeHook(text: string): string[] {
  return [...text.matchAll(BARE_HOOK_CALL)]
    .filter(([, pattern = ""]) => pattern.match(/\w+/g)?.some((name) => isUsedLikeMemo(name, text)))
    .map(([, , namespace, hook = ""]) => namespace ?? hook);
}

function isUsedLikeMemo(name: string, text: string): boolean {
  if (INLINE_CALL.test(`${name}.`)) return true;
  const call = /\b(\w+)(?:\.\w+)?(?:<[^()]*>)?\(/y;
  for (let at = text.indexOf(name); at !== -1; at = text.indexOf(name, at + 1)) {
    call.lastIndex = at;
    if (call.exec(text)?.[1] === name && /,\s*\[[^]*\][\s,]*$/.test(argumentsFrom(text, call.lastIndex))) {
      return true;
    }
  }
  return false;
}

function argumentsFrom(text: string, start: number): string {
  let end = start;
  for (let depth = 1; end < text.length; end++) {
    if (text[end] === "(") depth++;
    if (text[end] === ")" && --depth === 0) break;
  }
  return text.slice(start, end);
}
