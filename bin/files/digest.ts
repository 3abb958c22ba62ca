/** Stands in for a file's old bytes between reading and writing it. */
export function digestOf(bytes: Uint8Array): string {
  const { createHash } = require("node:crypto") as typeof import("node:crypto");
  return createHash("sha256").update(bytes).digest("base64");
}
