import { displayPath } from "../../project/paths";
import { causeOf, FileError } from "../errors";
import { digestOf } from "../files/digest";
import { isReadOnly } from "../files/read-only";
import { writeAtomically } from "../files/write-atomically";
import type { SetupFile } from "../report/model";
import type { Request } from "../request";
import { planSetup, SetupError } from "../setup/plan-setup";

export interface AppliedSetup {
  /** The files written, or that a real run would write. */
  files: SetupFile[];
  nextSteps: string[];
  /** The packages that are left without the runtime, each with the cause. */
  refused: Map<string, string>;
}

/**
 * Puts the corrected runtime into the packages. Uncommitted changes in package.json are no obstacle:
 * installing this tool has just made some, and the edit keeps them.
 */
export function applySetup(packages: string[], { dry, force }: Request): AppliedSetup {
  const refused = new Map<string, string>();
  for (const directory of packages) {
    const refusal = refusalOf(directory, force);
    if (refusal) refused.set(directory, refusal);
  }
  const accepted = packages.filter((directory) => !refused.has(directory));
  if (accepted.length === 0) return { files: [], nextSteps: [], refused };

  const { writes, nextSteps } = planSetup(accepted, { force });
  const files: SetupFile[] = [];
  // The plan ends with package.json, and only that makes a package count as set up: a killed run starts over.
  for (const write of writes) {
    const { before, after } = write;
    try {
      if (!dry) writeAtomically(write.path, after, before && digestOf(before));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      for (const directory of accepted) {
        refused.set(directory, `${displayPath(write.path)}: ${error.message}`);
      }
      return { files, nextSteps: [], refused };
    }
    files.push({
      path: displayPath(write.path),
      action: before ? "update" : "create",
      rewrite: { before, after },
    });
  }
  return { files, nextSteps, refused };
}

function refusalOf(directory: string, force: boolean): string | undefined {
  try {
    const readOnly = planSetup([directory], { force }).writes.find((write) => isReadOnly(write.path));
    return readOnly && `${displayPath(readOnly.path)} is read-only.`;
  } catch (error) {
    return error instanceof SetupError
      ? error.message
      : `Cannot read the project's files: ${causeOf(error)}.`;
  }
}
