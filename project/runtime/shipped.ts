import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { compareText } from "../../transforms/syntax/collections";
import { isFields } from "../packages/manifest";

/** A file of this release's runtime/ folder. */
export function readShipped(name: string): string {
  const root = path.dirname(require.resolve("inline-memo-codemod/package.json"));
  // The package is published without a second package.json; see scripts/build.js.
  const file = name === "package.json" ? "dist/runtime-manifest.json" : `runtime/${name}`;
  return readFileSync(path.join(root, file), "utf8");
}

export function shippedVersion(): string {
  return (JSON.parse(readShipped("package.json")) as { version: string }).version;
}

export function isBefore(bound: string, version: unknown): boolean {
  return typeof version === "string" && version.localeCompare(bound, "en", { numeric: true }) < 0;
}

/** A checksum that is blind to all that a formatter changes. Copies record it, so it must never change. */
export function fingerprintOf(fileName: string, text: string): string {
  const ordered = fileName.endsWith(".json") ? withSortedKeys(text) : text;
  return createHash("sha256")
    .update(ordered.replace(/[\s;,()"'*]/g, ""))
    .digest("hex")
    .slice(0, 16);
}

function withSortedKeys(json: string): string {
  const sort = (_key: string, value: unknown): unknown =>
    isFields(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b))) : value;
  try {
    return JSON.stringify(JSON.parse(json), sort);
  } catch {
    return json;
  }
}
