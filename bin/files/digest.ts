import { createHash } from "node:crypto";

/** Stands in for a file's old bytes between reading and writing it. */
export function digestOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("base64");
}
