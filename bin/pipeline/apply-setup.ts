import { isUtf8 } from "node:buffer";
import { ProjectFileError } from "../../project/packages/files";
import { displayPath } from "../../project/paths";
import type { RuntimeChoice } from "../../project/runtime/runtimes";
import { causeOf, CommandError, FileError } from "../errors";
import { digestOf, isReadOnly, writeAtomically } from "../files/write-atomically";
import { formatTexts } from "../formatter/format-texts";
import { notify } from "../output";
import { needsRewrites } from "../report/format-report";
import type { SetupFile } from "../report/model";
import type { FormatterChoice, Request } from "../request";
import { planSetup } from "../setup/plan-setup";
import { planSource } from "../setup/plan-source";
import { joinPlans, type PlannedWrite, SetupError, type SetupPlan } from "../setup/setup-plan";

/** A package, and the form of the runtime that it gets. */
export interface SetupTarget extends RuntimeChoice {
  directory: string;
}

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
export async function applySetup(
  targets: SetupTarget[],
  { dry, force, format, formatter }: Request,
): Promise<AppliedSetup> {
  const refused = new Map<string, string>();
  for (const target of targets) {
    const refusal = refusalOf(target, force);
    if (refusal) refused.set(target.directory, refusal);
  }
  const accepted = targets.filter(({ directory }) => !refused.has(directory));
  const { writes, nextSteps } = planFor(accepted, force);
  for (const { source, reason } of accepted) {
    if (source && reason) notify(`Using --runtime source (${displayPath(source.path)}) because ${reason}.`);
  }

  const files: SetupFile[] = [];
  // Starting a formatter is slow, and most dry runs only list the files.
  const formats = !dry || needsRewrites(format) || formatter !== undefined;
  // The plan ends with package.json, and only that makes a package count as set up: a killed run starts over.
  for (const { path, before, after } of formats ? await formatWrites(writes, formatter) : writes) {
    try {
      if (!dry) writeAtomically(path, after, before && digestOf(before));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      for (const { directory } of accepted) refused.set(directory, `${displayPath(path)}: ${error.message}`);
      return { files, nextSteps: [], refused };
    }
    files.push({ path: displayPath(path), action: before ? "update" : "create", rewrite: { before, after } });
  }
  return { files, nextSteps, refused };
}

function planFor(targets: SetupTarget[], force: boolean): SetupPlan {
  const dependents = targets.filter(({ source }) => !source).map(({ directory }) => directory);
  return joinPlans([
    ...targets.flatMap(({ source }) => (source ? planSource(source, { force }) : [])),
    planSetup(dependents, { force }),
  ]);
}

function refusalOf(target: SetupTarget, force: boolean): string | undefined {
  try {
    const readOnly = planFor([target], force).writes.find((write) => isReadOnly(write.path));
    return readOnly && `${displayPath(readOnly.path)} is read-only.`;
  } catch (error) {
    return error instanceof SetupError || error instanceof ProjectFileError
      ? error.message
      : `Cannot read the project's files: ${causeOf(error)}.`;
  }
}

/** The runtime's own files are formatted unasked, or they would fail the project's format check. */
async function formatWrites(writes: PlannedWrite[], formatter: FormatterChoice): Promise<PlannedWrite[]> {
  const chosen = writes.filter(({ isRuntime, after }) => isRuntime || (formatter && isUtf8(after)));
  const texts = new Map(chosen.map(({ path, after }) => [path, after.toString()]));
  const formatted = await formatTexts(texts, formatter ?? "any");
  return writes.map((write) => {
    const result = formatted.get(write.path);
    if (typeof result === "string") return { ...write, after: Buffer.from(result) };
    if (result && formatter) {
      throw new CommandError(`${displayPath(write.path)}: ${result.message} Nothing was written.`);
    }
    return write;
  });
}
