import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { readBytes } from "../../project/packages/files";
import { CHECKSUMS_FILE } from "../../project/packages/library-copy";
import { type Fields, fieldsOf } from "../../project/packages/manifest";
import { displayPath } from "../../project/paths";
import { fingerprintOf, readShipped } from "../../project/runtime/shipped";
import { type PlannedWrite, SetupError } from "./setup-plan";

const RUNTIME_FILES = ["index.d.mts", "index.d.ts", "index.js", "index.mjs", "package.json"];
export const VENDORED_FILES = [CHECKSUMS_FILE, ...RUNTIME_FILES];

/** Of the files of earlier releases, whose checksums no longer match once they are formatted. */
const RELEASED_FINGERPRINTS = [
  "c1670a3896f2ffb6",
  "1ad2565b67347f0a",
  "cef8f2acf23ed1a1",
  "16564eb7ec4e4c98",
  "8ffb155728bbc7c8",
];

/**
 * The writes that bring a vendored copy up to date. Each copy carries the checksums it was written with,
 * so any release can tell an older copy, which it replaces, from an edited one.
 */
export function vendorWrites(vendorDirectory: string, force: boolean): PlannedWrite[] {
  refuseFileInTheWay(vendorDirectory);
  const edited = editedFilesIn(vendorDirectory);
  if (edited.length > 0 && !force) {
    const names = edited.map(displayPath).join(", ");
    throw new SetupError(`The vendored runtime was edited: ${names}. Pass --force to overwrite the edits.`);
  }
  const texts = RUNTIME_FILES.map((name) => [name, readShipped(name)] as const);
  const checksums = Object.fromEntries(texts.map(([name, text]) => [name, checksumOf(Buffer.from(text))]));
  // The record goes last: if the run is cut short, the files not yet replaced still match the old one.
  return [...texts, [CHECKSUMS_FILE, `${JSON.stringify(checksums, null, 2)}\n`] as const].flatMap(
    ([name, text]) => {
      const file = path.join(vendorDirectory, name);
      const before = readBytes(file) ?? null;
      const isCurrent = before && fingerprintOf(name, before.toString()) === fingerprintOf(name, text);
      return isCurrent ? [] : { path: file, before, after: Buffer.from(text), isRuntime: true };
    },
  );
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

function refuseFileInTheWay(vendorDirectory: string): void {
  for (const folder of [path.dirname(vendorDirectory), vendorDirectory]) {
    if (existsSync(folder) && !statSync(folder).isDirectory()) {
      throw new SetupError(`${displayPath(folder)} is a file, and the runtime needs a folder of that name.`);
    }
  }
}

/** Blind to line ends, which git may convert on checkout. */
function checksumOf(bytes: Uint8Array): string {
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
