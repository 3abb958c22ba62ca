import path from "node:path";
import { installRootOf, workspaceMembersOf } from "../../project/packages/workspace";
import { displayPath } from "../../project/paths";
import { findPackageDirectory } from "../../project/runtime-status";
import { LIBRARY } from "../../transforms/plan/options";
import { causeOf } from "../errors";
import { findFiles } from "../files/find-files";
import { readSource } from "../files/read-source";
import { count } from "../report/wording";
import { removalSteps } from "../setup/plan-removal";
import type { Outcome } from "../threads/outcome";

const MOST_NAMED_FILES = 5;

export interface Leaving {
  stillImporting: number;
  nextSteps: string[];
}

/** After `from-inline`: how many of the run's files still import the library and, if none does, what is left to do. */
export function adviseOnLeaving(files: string[], outcomes: Outcome[], importSource: string): Leaving {
  const selected = new Set(files);
  const stillImporting = outcomes.filter(({ file, error, importsLibrary }) =>
    error === undefined ? importsLibrary : selected.has(file) && mayImport(file, importSource),
  ).length;
  const isDone = stillImporting === 0 && importSource === LIBRARY;
  if (!isDone) return { stillImporting, nextSteps: [] };

  const cleared = new Set(outcomes.filter(({ error }) => error === undefined).map(({ file }) => file));
  try {
    return { stillImporting, nextSteps: installRootsOf(files).flatMap((root) => stepsAt(root, cleared)) };
  } catch (error) {
    // The sources are written by now, so the report must still come out.
    return {
      stillImporting,
      nextSteps: [`Cannot tell whether ${LIBRARY} can be removed: ${causeOf(error)}`],
    };
  }
}

function installRootsOf(files: string[]): string[] {
  const folders = new Set(files.map((file) => path.dirname(file)));
  const packages = new Set([...folders].flatMap((folder) => findPackageDirectory(folder) ?? []));
  return [...new Set([...packages].map(installRootOf))].sort();
}

// The run may have seen only part of a package, and a workspace's packages can use each other's dependencies.
function stepsAt(root: string, cleared: Set<string>): string[] {
  const steps = removalSteps([root, ...workspaceMembersOf(root)]);
  if (steps.length === 0) return [];
  const { files, unreadable } = findFiles([root], []);
  const holdouts = [
    ...files.filter((file) => !cleared.has(file) && mayImport(file, LIBRARY)),
    ...unreadable.keys(),
  ];
  return holdouts.length > 0 ? [keepStep(holdouts)] : steps;
}

/** Goes by the text, and errs towards yes: wrong advice to remove a dependency breaks the build. */
function mayImport(file: string, source: string): boolean {
  try {
    const { text } = readSource(file);
    return ['"', "'", "`"].some((quote) => text.includes(quote + source));
  } catch {
    return true;
  }
}

function keepStep(holdouts: string[]): string {
  const names = holdouts.slice(0, MOST_NAMED_FILES).map(displayPath).join(", ");
  const more = holdouts.length > MOST_NAMED_FILES ? ", …" : "";
  return `Keep ${LIBRARY} for now: it is still named in ${count(holdouts.length, "file")} outside this run (${names}${more}).`;
}
