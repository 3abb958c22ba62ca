// Whoever reads a comment or an annotation has not typed the command, so those formats spell it out.
import type { Request } from "../request";
import type { Format } from "./model";

/** They say how a run reports, and not what it changes. */
const REPORTING_FLAGS = ["dry", "format", "fail-on-change", "verbose"];
/** The action turns these off, to outweigh package.json. */
const TURNED_OFF_IN_CI = ["formatter", "fix"];

export const isForPullRequest = (format: Format): boolean => format === "markdown" || format === "github";

/** The same run as one that writes, for a POSIX shell. */
export function writingCommand({ command, flags, dry }: Request, paths: string[]): string {
  const words = Object.entries(flags).flatMap(([flag, value]) => {
    if (value === undefined || REPORTING_FLAGS.includes(flag)) return [];
    if (value === false && TURNED_OFF_IN_CI.includes(flag)) return [];
    return value === true ? `--${flag}` : [value].flat().map((one) => `--${flag}=${String(one)}`);
  });
  // A dry run that nobody typed is a default in package.json.
  const writes = dry && flags.dry === undefined ? ["--dry=false"] : [];
  return ["npx", "inline-memo-codemod", command, ...paths, ...words, ...writes].map(quoted).join(" ");
}

const quoted = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
