import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import path from "node:path";
import type { ModuleSource } from "../../transforms/plan/project/modules";
import { declarationFor, localFolderOf } from "../packages/declaration";
import { readBytes } from "../packages/files";
import { CHECKSUMS_FILE, findInstalledCopy, kindOfCopy, vendorDirectoryOf } from "../packages/library-copy";
import { type Fields, fieldsOf, readManifest } from "../packages/manifest";
import { installRootOf } from "../packages/workspace";
import { fingerprintOf, isBefore, readShipped } from "./shipped";

export const RUNTIME_FILES = ["index.d.mts", "index.d.ts", "index.js", "index.mjs", "package.json"];

/** Of the files of earlier releases, whose checksums no longer match once they are formatted. */
const RELEASED_FINGERPRINTS = [
  // 0.2.1
  "c1670a3896f2ffb6",
  "1ad2565b67347f0a",
  "cef8f2acf23ed1a1",
  "16564eb7ec4e4c98",
  "8ffb155728bbc7c8",
  // 0.2.2
  "d4d1c51886638714",
  "859a28df81e4749a",
  "4d3602be093fa45c",
  "b83da145c7c6620f",
  "c7a1bbce8c25a96e",
];

export function usesVendoredCopy(directory: string): boolean {
  const root = installRootOf(directory);
  const declaration = declarationFor(directory, root);
  return declaration !== undefined && localFolderOf(declaration) === vendorDirectoryOf(root);
}

/** Whether the folder holds what `setup` wrote for a runtime before `version`. */
export function isVendoredBefore(version: string, copy: string | undefined): boolean {
  return (
    copy !== undefined && kindOfCopy(copy) === "vendored" && isBefore(version, readManifest(copy)?.version)
  );
}

/** This release's declarations, in the place of the installed copy's. */
export function updatedTypesFor(filePath: string): ModuleSource[] {
  const copy = findInstalledCopy(path.dirname(filePath));
  if (!copy) return [];
  return RUNTIME_FILES.filter((name) => name.includes(".d.")).map((name) => ({
    path: path.join(realpathSync(copy), name),
    text: readShipped(name),
  }));
}

/** The runtime's files that no release wrote like this, formatting aside. */
export function editedFilesIn(vendorDirectory: string): string[] {
  const recorded = parseChecksums(readBytes(path.join(vendorDirectory, CHECKSUMS_FILE)));
  return RUNTIME_FILES.filter((name) => {
    const bytes = readBytes(path.join(vendorDirectory, name));
    if (!bytes || checksumOf(bytes) === recorded[name]) return false;
    const released = [...RELEASED_FINGERPRINTS, fingerprintOf(name, readShipped(name))];
    return !released.includes(fingerprintOf(name, bytes.toString()));
  }).map((name) => path.join(vendorDirectory, name));
}

/** Blind to line ends, which git may convert on checkout. */
export function checksumOf(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n");
  return createHash("sha256").update(text, "latin1").digest("hex");
}

/** A damaged record vouches for nothing. */
function parseChecksums(bytes: Uint8Array | undefined): Fields {
  try {
    return bytes ? fieldsOf(JSON.parse(Buffer.from(bytes).toString())) : {};
  } catch {
    return {};
  }
}
