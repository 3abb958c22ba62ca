import { CommandError } from "../errors";
import { createExclusions } from "../files/exclusions";
import { findFiles } from "../files/find-files";
import { changedSince, type Changes } from "../git/changed-since";
import { notify } from "../output";
import type { Request } from "../request";
import { failure, type Outcome } from "../threads/outcome";
import { withNewFindings } from "./new-findings";

/** The files that the paths, `--ignore` and `--since` select, and the folders that could not be listed. */
export function selectFiles(request: Request): Changes & { failures: Outcome[] } {
  const { command, paths, ignore, since, changedLines } = request;
  const { files, unreadable, unmatched, passedOver } = findFiles(paths, createExclusions(ignore));
  passedOver.forEach(notify);
  if (unmatched.length > 0) throw noMatchError(unmatched);
  if (files.length === 0 && unreadable.size === 0) throw noMatchError(paths);

  const failures = [...unreadable].map(([directory, cause]) => failure(directory, cause));
  if (since === undefined) return { files, lines: new Map(), failures };
  const edited = changedSince(since, files, changedLines);
  const mayHaveNewFindings = command === "check" && edited.lines.size > 0;
  const changed = mayHaveNewFindings ? withNewFindings(files, edited, request) : edited;
  if (changed.files.length === 0) notify(`No matching file has changed since ${since}.`);
  return { ...changed, failures };
}

export function noMatchError(patterns: string[]): CommandError {
  return new CommandError(
    `No source file matches ${patterns.map((pattern) => `"${pattern}"`).join(", ")}. ` +
      "Ignored, minified and .d.ts files and node_modules do not count.",
  );
}
