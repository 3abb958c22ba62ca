import { existsSync } from "node:fs";
import path from "node:path";
import { readBytes } from "../../project/packages/files";
import { GitIgnore, rulesFrom } from "../../project/packages/gitignore";
import { manifestPath, readManifest } from "../../project/packages/manifest";
import { displayPath, relativePath } from "../../project/paths";
import { peersAmong } from "../../project/runtime/package-code";
import { isPublishable } from "../../project/runtime/package-obstacle";
import type { SourceRuntime } from "../../project/runtime/source-runtime";
import { readStamp } from "../../project/runtime/source-text";
import { type PlannedWrite, SetupError, type SetupPlan } from "./setup-plan";

/** Plans the hook as one source file. Writes nothing. */
export function planSource(runtime: SourceRuntime, { force }: { force: boolean }): SetupPlan {
  return {
    writes: sourceWrites(runtime, force),
    nextSteps: [...gitignoreStep(runtime), ...publishedFilesStep(runtime)],
  };
}

function sourceWrites({ path: file, text }: SourceRuntime, force: boolean): PlannedWrite[] {
  const before = readBytes(file) ?? null;
  const write = { path: file, before, after: Buffer.from(text), isRuntime: true };
  if (!before) return [write];
  const { recorded, fingerprint } = readStamp(before.toString());
  if (fingerprint === readStamp(text).fingerprint) return [];
  if (fingerprint === recorded || force) return [write];
  throw new SetupError(`The runtime was edited: ${displayPath(file)}. Pass --force to overwrite the edits.`);
}

function gitignoreStep({ path: file }: SourceRuntime): string[] {
  const gitignore = existsSync(file) ? undefined : new GitIgnore().hiding(file);
  if (!gitignore) return [];
  return [`${displayPath(gitignore)} ignores ${displayPath(file)}. Commit it with \`git add --force\`.`];
}

/** For a package that publishes its source, file by file. */
function publishedFilesStep({ path: file, code: { directory, modules } }: SourceRuntime): string[] {
  const listed = readManifest(directory)?.files;
  if (!Array.isArray(listed) || !isPublishable(directory)) return [];
  const rules = rulesFrom(listed.map((entry) => String(entry).replace(/^(!?)\.\//, "$1")).join("\n"));
  const main = path.resolve(directory, String(readManifest(directory)?.main));
  const isPacked = (each: string): boolean => each === main || rules.ignores(relativePath(directory, each));
  if (isPacked(file) || !peersAmong(modules).some((peer) => isPacked(peer.path))) return [];
  return [`Add "${relativePath(directory, file)}" to "files" in ${displayPath(manifestPath(directory))}.`];
}
