import { parse } from "@babel/parser";
import { isTypeScriptPath, parseSource } from "../syntax/parse";
import type { Api } from "./codemod";

/**
 * The name that tells the transforms how to read a source. It is the file's own, unless the source has none or
 * needs the parser that was asked for: people pass `--parser=tsx` for plain JavaScript too, which must get no types.
 */
export function nameForDialect(path: string | undefined, source: string, api: Api): string {
  const asked = api.jscodeshift && extensionOfParser(api);
  if (path === undefined) {
    const isTyped = !isPlainJavaScript(source) && parsesAs("component.tsx", source);
    return `component${asked ?? (isTyped ? ".tsx" : ".jsx")}`;
  }
  if (!asked) return path;
  const fitsItsName = isTypeScriptPath(path) ? parsesAs(path, source) : isPlainJavaScript(source);
  const renamed = path.replace(/(?:\.\w+)?$/, asked);
  return fitsItsName || !parsesAs(renamed, source) ? path : renamed;
}

/** A test's parser reaches a transform only inside `api.jscodeshift`, so it is told by what it reads. */
function extensionOfParser(api: Api): string | undefined {
  const reads = (code: string): boolean => succeeds(() => api.jscodeshift?.(code));
  if (reads("class A { constructor(private a) {} }")) return reads("<a />") ? ".tsx" : ".ts";
  // Of the parsers for JavaScript, only Flow's own lacks this proposal. Babel's is the default, which says nothing.
  return reads("a::b") ? undefined : ".js";
}

const parsesAs = (path: string, source: string): boolean => succeeds(() => parseSource(path, source));

const isPlainJavaScript = (source: string): boolean =>
  succeeds(() => parse(source, { sourceType: "unambiguous", plugins: ["jsx", "decorators-legacy"] }));

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
