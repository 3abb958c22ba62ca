import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { LIBRARY } from "../../transforms/plan/options";
import { ancestorsOf } from "../paths";
import { readText } from "./files";
import { manifestPath, readManifest } from "./manifest";

/** "vendored" is what `setup` writes; "changed" is any other code that differs from the published code. */
export type CopyKind = "published" | "vendored" | "changed";

export const CHECKSUMS_FILE = "checksums.json";

/** Of `dist/index.js` in use-inline-memo 0.2.0, with its white space removed. */
const PUBLISHED_SHA256 = "caa53cb67d9f80cb3427fbeef233542b54555704eca1d04fa1cc7849fe1ed854";

export function vendorDirectoryOf(installRoot: string): string {
  return path.join(installRoot, "vendor", LIBRARY);
}

/** The copy that an import in `directory` reaches, hoisted or not. */
export function findInstalledCopy(directory: string, name: string = LIBRARY): string | undefined {
  return ancestorsOf(directory)
    .map((ancestor) => path.join(ancestor, "node_modules", name))
    .find((copy) => existsSync(manifestPath(copy)));
}

/** Undefined when the folder holds no code to judge. */
export function kindOfCopy(copy: string): CopyKind | undefined {
  const entry = readEntry(copy);
  if (entry === undefined) return undefined;
  // The published entry only forwards to dist/, so a change to it or to the types mends nothing.
  const forwarded = /["']\.\/dist\b/.test(entry) ? readText(path.join(copy, "dist", "index.js")) : undefined;
  if (isPublishedCode(forwarded ?? entry)) return "published";
  return existsSync(path.join(copy, CHECKSUMS_FILE)) ? "vendored" : "changed";
}

function readEntry(copy: string): string | undefined {
  const main = readManifest(copy)?.main;
  const names = typeof main === "string" ? [main, `${main}.js`, `${main}/index.js`] : [];
  const entry = [...names, "index.js"].map((name) => path.join(copy, name)).find(isFile);
  return entry && readText(entry);
}

function isFile(filePath: string): boolean {
  return existsSync(filePath) && statSync(filePath).isFile();
}

function isPublishedCode(code: string): boolean {
  return createHash("sha256").update(code.replace(/\s+/g, "")).digest("hex") === PUBLISHED_SHA256;
}
