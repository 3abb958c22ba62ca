import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { readBytes } from "../../project/packages/files";
import { CHECKSUMS_FILE } from "../../project/packages/library-copy";
import { displayPath } from "../../project/paths";
import { fingerprintOf, readShipped } from "../../project/runtime/shipped";
import { checksumOf, editedFilesIn, RUNTIME_FILES } from "../../project/runtime/vendored-copy";
import { type PlannedWrite, SetupError } from "./setup-plan";

export const VENDORED_FILES = [CHECKSUMS_FILE, ...RUNTIME_FILES];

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

function refuseFileInTheWay(vendorDirectory: string): void {
  for (const folder of [path.dirname(vendorDirectory), vendorDirectory]) {
    if (existsSync(folder) && !statSync(folder).isDirectory()) {
      throw new SetupError(`${displayPath(folder)} is a file, and the runtime needs a folder of that name.`);
    }
  }
}
