import type { Style } from "../../transforms/edit/style";
import type { HookImport } from "../../transforms/plan/project/runtime";
import { fingerprintOf, readShipped, shippedVersion } from "./shipped";

/** What a source runtime must keep through an update, or its importers break. */
export interface Dialect {
  language: "typescript" | "javascript" | "checked javascript";
  isCommonJs: boolean;
  imported: HookImport["imported"];
}

export type Layout = Pick<Style, "quote" | "semicolon" | "indent" | "bracePadding"> & { lineEnd: string };

const STAMP = /^\/\/ inline-memo-codemod runtime (\S+), checksum (\w+)\r?\n/m;
const INTRODUCTION = "// `inline-memo-codemod setup` updates this file. You can move and format it.\n";
const UNCHECKED = "// @ts-nocheck -- only the hook's signature is typed\n";
const SIGNATURE = ` * @template {string} [Key=string]
 * @param {...Key} keys
 * @returns {Record<Key, {
 *   <T>(value: T, deps: readonly unknown[]): T,
 *   lazy: <T>(factory: () => T, deps: readonly unknown[], id?: unknown) => T,
 *   handler: <T>(fn: T & (CallableFunction | null | undefined), id?: unknown) => T,
 * }>}
`;

export function printSourceRuntime(dialect: Dialect, layout: Layout): string {
  const text = INTRODUCTION + codeIn(dialect);
  const stamp = `// inline-memo-codemod runtime ${shippedVersion()}, checksum ${fingerprintOf("", text)}\n`;
  return (stamp + text)
    .split("\n")
    .map((line) => layOut(line, layout))
    .join(layout.lineEnd);
}

export function dialectOf(text: string, isTypeScript: boolean): Dialect {
  const javaScript = text.includes("@ts-nocheck") ? "checked javascript" : "javascript";
  return {
    language: isTypeScript ? "typescript" : javaScript,
    isCommonJs: /^module\.exports\b/m.test(text),
    imported: /^(?:export default|module\.exports\.default)\b/m.test(text) ? "default" : "useInlineMemo",
  };
}

/** What the first line of a source runtime records, and what its code is now. */
export function readStamp(text: string): { version?: string; recorded?: string; fingerprint: string } {
  const [, version, recorded] = STAMP.exec(text) ?? [];
  return { version, recorded, fingerprint: fingerprintOf("", text.replace(STAMP, "")) };
}

function codeIn({ language, isCommonJs, imported }: Dialect): string {
  const template = readShipped(
    language === "typescript" ? "source/useInlineMemo.ts" : isCommonJs ? "index.js" : "index.mjs",
  );
  // The lines above the import are for the vendored package.
  const code = template.slice(template.search(/^(?:import|const React)\b/m));
  const exported =
    imported === "default" ? code : code.replace("export default useInlineMemo", "export { useInlineMemo }");
  if (language !== "checked javascript") return `\n${exported}`;
  return `${UNCHECKED}\n${exported.replace(/^\/\*\* (.*) \*\/\n(?=function useInlineMemo)/m, `/**\n * $1\n${SIGNATURE} */\n`)}`;
}

/** The templates keep to what this can restyle: no line starts with a bracket, and no string holds a quote. */
function layOut(line: string, { quote, semicolon, indent, bracePadding }: Layout): string {
  const indented = line.replace(/^(?: {2})+/, (spaces) => indent.repeat(spaces.length / 2));
  if (/^\s*(?:\/[/*]|\*)/.test(line)) return indented;
  return indented
    .replaceAll('"', quote === "single" ? "'" : '"')
    .replace(/;$/, semicolon)
    .replace(/\{ (.*) \}/, `{${bracePadding}$1${bracePadding}}`);
}
