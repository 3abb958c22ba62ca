import path from "node:path";
import { findPackageDirectory } from "../../project/packages/package-directory";
import { installRootOf } from "../../project/packages/workspace";
import { displayPath } from "../../project/paths";
import { isSourceRuntime, mayImportHook } from "../../transforms/analysis/react/mentions-runtime";
import { LIBRARY, type TransformOptions } from "../../transforms/plan/options";
import { unique } from "../../transforms/syntax/collections";
import { causeOf } from "../errors";
import { count } from "../report/wording";
import { codeBelow, type CodeFile, runtimeImportsIn, textOf } from "../setup/find-importers";
import { runIn } from "../setup/package-manager";
import { namesOf, Removal } from "../setup/plan-removal";
import type { Outcome } from "../threads/outcome";

const MOST_NAMED_FILES = 5;
const RE_EXPORT = /^export\s*(?:\*|\{[^}]*\})\s*from\s*["'][^"']*["']/gm;

export interface Leaving {
  stillImporting: number;
  nextSteps: string[];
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
    const outcomeOf = new Map(outcomes.map((outcome) => [outcome.file, outcome]));
    for (const removal of removalsAround(files)) {
      // The run may have seen only part of a package. Of the files that it has parsed, it knows better than their text.
      const suspects = codeBelow(removal.root).filter(({ file, text }) => {
        const outcome = outcomeOf.get(file);
        if (outcome?.edit && !outcome.importsLibrary && outcome.skipped.length === 0) return false;
        return text === undefined || (mayImportHook(text, options) && !isSourceRuntime(text));
      });
      leaving.stillImporting += suspects.filter(
        (code) => code.isHidden && !outcomeOf.has(code.file) && removal.breaks(code),
      ).length;
      leaving.nextSteps.push(...stepsFor(removal, suspects, outcomeOf));
    }
    return leaving;
  } catch (error) {
    // The sources are written by now, so the report must still come out.
    return { ...leaving, nextSteps: [`Cannot tell whether ${LIBRARY} can be removed: ${causeOf(error)}`] };
  }
}

/** The vendored package belongs to the whole workspace, and a source runtime to its own package. */
function removalsAround(files: string[]): Removal[] {
  const packages = unique(
    unique(files.map(path.dirname)).flatMap((folder) => findPackageDirectory(folder) ?? []),
  );
  const whole = unique(packages.map(installRootOf))
    .map((root) => new Removal(root))
    .filter(({ hasPackage }) => hasPackage);
  const single = packages
    .filter((each) => !whole.some(({ root }) => root === installRootOf(each)))
    .map((each) => new Removal(each));
  return [...whole, ...single.filter(({ sources }) => sources.length > 0)];
}

function stepsFor(removal: Removal, suspects: CodeFile[], outcomeOf: Map<string, Outcome>): string[] {
  const importers = suspects.filter((code) => removal.breaks(code));
  const barrels = importers.filter(
    (code) => !removal.breaks({ ...code, text: code.text?.replace(RE_EXPORT, "") }),
  );
  // Whoever imports the hook from a barrel need not name the runtime.
  const holdouts = (barrels.length > 0 ? suspects : importers).filter((code) => !barrels.includes(code));
  if (holdouts.length === 0) {
    return [
      ...barrels.map(({ file }) => `Remove the re-export of the hook from ${displayPath(file)}.`),
      `${runIn(removal.directory, "inline-memo-codemod setup --remove")} to delete the runtime.`,
    ];
  }
  // The report shows those of this run.
  if (holdouts.some(({ file }) => outcomeOf.get(file)?.importsLibrary || outcomeOf.get(file)?.error)) {
    return [];
  }
  const names =
    namesOf(holdouts.slice(0, MOST_NAMED_FILES)) + (holdouts.length > MOST_NAMED_FILES ? ", …" : "");
  return [
    `Keep the runtime for now: it is still named in ${count(holdouts.length, "file")}: ${names}. ` +
      "After those, `inline-memo-codemod setup --remove` deletes it.",
  ];
}

function mayStillImport(file: string, { importSource }: TransformOptions): boolean {
  const text = textOf(file);
  return text === undefined || text.includes(importSource) || runtimeImportsIn(file, text).length > 0;
}
