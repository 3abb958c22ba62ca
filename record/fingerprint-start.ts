import { driver, sendToDriver } from "./driver";
import { FINGERPRINT_SUFFIX, VERIFY_VARIABLE } from "./fingerprint-format";
import { Fingerprints } from "./fingerprints";
import { node } from "./platform";

/** Undefined outside `--verify`. */
export function startFingerprints(): Fingerprints | undefined {
  if (driver) {
    const append = (lines: string): void => sendToDriver("fingerprints", lines);
    return driver.takesFingerprints ? new Fingerprints({ append, title: driver.title }) : undefined;
  }
  const folder = node?.env[VERIFY_VARIABLE];
  if (!node || !folder) return undefined;
  const { appendFileSync } = node.getBuiltinModule("node:fs");
  const name = node.getBuiltinModule("node:crypto").randomUUID() + FINGERPRINT_SUFFIX;
  const file = node.getBuiltinModule("node:path").join(folder, name);
  const fingerprints = new Fingerprints({ append: (lines) => appendFileSync(file, lines) });
  node.on("exit", fingerprints.save);
  return fingerprints;
}
