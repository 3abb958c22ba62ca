// Some tools are asked in the project's own version, which runs code from its node_modules.
import { createRequire } from "node:module";

/** The action sets it: a pull request can commit a `node_modules/typescript` of its own. */
const UNTRUSTED = "INLINE_MEMO_UNTRUSTED";

export const mayRunProjectCode = (): boolean => !process.env[UNTRUSTED];

/** Loads a package as the project's file `from` would. */
export function loadFromProject<Exports>(from: string, name: string): Exports {
  if (!mayRunProjectCode()) {
    throw new Error(`The project's own ${name} is not loaded, as ${UNTRUSTED} is set.`);
  }
  return createRequire(from)(name) as Exports;
}
