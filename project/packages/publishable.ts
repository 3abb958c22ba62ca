import { existsSync } from "node:fs";
import path from "node:path";
import { readManifest } from "./manifest";

const ENTRY_FIELDS = ["main", "module", "exports", "bin", "browser", "react-native"];

/** Not private, and with an entry point. */
export function isPublishable(directory: string): boolean {
  const manifest = readManifest(directory) ?? {};
  const hasDefaultEntry = "version" in manifest && existsSync(path.join(directory, "index.js"));
  return !manifest.private && (hasDefaultEntry || ENTRY_FIELDS.some((field) => field in manifest));
}
