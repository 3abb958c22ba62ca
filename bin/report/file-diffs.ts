import { isUtf8 } from "node:buffer";
import { hunkLines } from "./hunks";
import type { Report, Rewrite } from "./model";

export interface RewrittenFile {
  path: string;
  rewrite: Rewrite;
}

/** Every file that a real run writes: the sources, then the runtime set-up. */
export function rewrittenFiles(report: Report): RewrittenFile[] {
  const sources = report.files
    .filter(({ status }) => status === "changed")
    .map(({ path, rewrite }) => {
      if (!rewrite) throw new Error(`The report holds no new content for ${path}.`);
      return { path, rewrite };
    });
  return [...sources, ...report.setup].filter(
    ({ rewrite: { before, after } }) => before === null || Buffer.compare(before, after) !== 0,
  );
}

/** Hunks with one character for each byte, so that any encoding passes through untouched. */
export function exactHunks({ before, after }: Rewrite): string[] {
  return hunkLines(Buffer.from(before ?? []).toString("latin1"), Buffer.from(after).toString("latin1"));
}

/** Hunks for reading: decoded, and without the BOM and the `\r` of a CRLF. */
export function readableHunks({ before, after }: Rewrite): string[] {
  return hunkLines(before ? decode(before) : "", decode(after)).map((line) => line.replace(/\r$/, ""));
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : Buffer.from(bytes).toString("latin1");
}
