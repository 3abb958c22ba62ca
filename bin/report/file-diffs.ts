import { decode } from "../files/encoding";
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
  const textOf = (bytes: Uint8Array | null): string => decode(Buffer.from(bytes ?? [])).text;
  return hunkLines(textOf(before), textOf(after)).map((line) => line.replace(/\r$/, ""));
}
