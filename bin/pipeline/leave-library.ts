import { existsSync } from "node:fs";
import path from "node:path";
import { createDiskProject } from "../../project/disk-project";
import { findPackageDirectory } from "../../project/packages/package-directory";
import { displayPath, gitRootOf, isInside } from "../../project/paths";
import {
  isSourceRuntime,
  mayImportHook,
  RUNTIME_SPECIFIERS,
} from "../../transforms/analysis/react/mentions-runtime";
import { LIBRARY, type TransformOptions } from "../../transforms/plan/options";
import { unique } from "../../transforms/syntax/collections";
import { causeOf } from "../errors";
import { findFiles } from "../files/find-files";
import { readSource } from "../files/read-source";
import { listPaths } from "../git/run-git";
import { count } from "../report/wording";
import { findRemovables, type Removable } from "../setup/find-removables";
import { groupByInstallRoot } from "../setup/package-manager";
import type { Outcome } from "../threads/outcome";

const MOST_NAMED_FILES = 5;
const CODE = /\.(?:[cm]?[jt]s|[jt]sx|mdx|astro)$/i;
const NOT_THE_PROJECTS = /(?:^|\/)(?:node_modules|\.yarn|\.pnp\.[\w.]+|vendor\/use-inline-memo)(?:\/|$)/;
const RE_EXPORT = /^export\s*(?:\*|\{[^}]*\})\s*from\s*["'][^"']*["']/gm;

export interface Leaving {
  stillImporting: number;
  nextSteps: string[];
}

/** A file that may still have to do with the hook. Its text is undefined if it cannot be read. */
interface Suspect {
  file: string;
  text: string | undefined;
  outcome: Outcome | undefined;
  /** Tracked, but git-ignored, so that no run sees it. */
  isHidden: boolean;
}

/** After `from-inline`: how many files still import the library and, if it can go, what is left to do. */
export function adviseOnLeaving(files: string[], outcomes: Outcome[], options: TransformOptions): Leaving {
  const selected = new Set(files);
  const importers = outcomes.filter(({ file, error, importsLibrary }) =>
    error === undefined ? importsLibrary : selected.has(file) && mayStillImport(file, options),
  );
  const leaving: Leaving = { stillImporting: importers.length, nextSteps: [] };
  if (options.importSource !== LIBRARY) return leaving;

  try {
    const project = createDiskProject(options);
    const packages = unique(files.map((file) => path.dirname(file))).flatMap(
      (folder) => findPackageDirectory(folder) ?? [],
    );
    for (const [root, members] of groupByInstallRoot(packages)) {
      const removables = findRemovables(root, members, project);
      const suspects = removables.length > 0 ? findSuspects(root, outcomes, options) : [];
      leaving.stillImporting += suspects.filter(
        (suspect) => suspect.isHidden && removables.some((each) => names(suspect, each)),
      ).length;
      leaving.nextSteps.push(...removables.flatMap((removable) => stepsFor(removable, suspects)));
    }
    return leaving;
  } catch (error) {
    // The sources are written by now, so the report must still come out.
    return { ...leaving, nextSteps: [`Cannot tell whether ${LIBRARY} can be removed: ${causeOf(error)}`] };
  }
}

// The run may have seen only part of a package.
function findSuspects(root: string, outcomes: Outcome[], options: TransformOptions): Suspect[] {
  const outcomeOf = new Map(outcomes.map((outcome) => [outcome.file, outcome]));
  const { files, unreadable } = findFiles([root], []);
  const hidden = new Set(trackedButIgnoredIn(root).filter((file) => !outcomeOf.has(file)));
  return unique([...files, ...unreadable.keys(), ...hidden])
    .map((file): Suspect => ({
      file,
      text: textOf(file),
      outcome: outcomeOf.get(file),
      isHidden: hidden.has(file),
    }))
    .filter(({ outcome }) => !(outcome?.edit && !outcome.importsLibrary && outcome.skipped.length === 0))
    .filter(({ text }) => text === undefined || (mayImportHook(text, options) && !isSourceRuntime(text)));
}

function trackedButIgnoredIn(root: string): string[] {
  const gitRoot = gitRootOf(root);
  const files = gitRoot
    ? listPaths(gitRoot, ["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"])
    : [];
  return files.filter(
    (file) =>
      isInside(root, file) &&
      CODE.test(file) &&
      !NOT_THE_PROJECTS.test(displayPath(file)) &&
      existsSync(file),
  );
}

function stepsFor(removable: Removable, suspects: Suspect[]): string[] {
  const naming = suspects.filter((suspect) => !isCleared(suspect) && names(suspect, removable));
  const barrels = naming.filter(
    (suspect) => !names({ ...suspect, text: suspect.text?.replace(RE_EXPORT, "") }, removable),
  );
  // Whoever imports the hook from a barrel need not name the runtime.
  const holdouts = (barrels.length > 0 ? suspects : naming).filter((suspect) => !barrels.includes(suspect));
  if (holdouts.length === 0) {
    return [
      ...barrels.map(({ file }) => `Remove the re-export of the hook from ${displayPath(file)}.`),
      ...removable.steps,
    ];
  }
  // The report shows those of this run.
  return holdouts.some(({ outcome }) => outcome) ? [] : [keepStep(removable, holdouts)];
}

/** The run has parsed it, and knows better than its text. */
function isCleared({ outcome }: Suspect): boolean {
  return outcome !== undefined && outcome.error === undefined && !outcome.importsLibrary;
}

/** Goes by the text, and errs towards yes: wrong advice to remove a runtime breaks the build. */
function names({ file, text }: Suspect, removable: Removable): boolean {
  return (
    text === undefined ||
    (text.match(RUNTIME_SPECIFIERS) ?? []).some((specifier) => removable.isNamedBy(specifier, file))
  );
}

function mayStillImport(file: string, { importSource }: TransformOptions): boolean {
  const text = textOf(file);
  return text === undefined || text.includes(importSource) || text.match(RUNTIME_SPECIFIERS) !== null;
}

function textOf(file: string): string | undefined {
  try {
    return readSource(file).text;
  } catch {
    return undefined;
  }
}

function keepStep({ name }: Removable, holdouts: Suspect[]): string {
  const shown = holdouts
    .slice(0, MOST_NAMED_FILES)
    .map(({ file, isHidden }) => displayPath(file) + (isHidden ? ", which git tracks but ignores" : ""));
  const more = holdouts.length > MOST_NAMED_FILES ? ", …" : "";
  return `Keep ${name} for now: it is still named in ${count(holdouts.length, "file")} outside this run (${shown.join(", ")}${more}).`;
}
