import { isUtf8 } from "node:buffer";
import { dirname } from "node:path";
import { ProjectFileError } from "../../project/packages/files";
import { displayPath } from "../../project/paths";
import type { RuntimeChoice } from "../../project/runtime/runtimes";
import { causeOf, CommandError } from "../errors";
import { makeWrite } from "../files/undo-write";
import { isReadOnly } from "../files/write-atomically";
import { findFormatter } from "../formatter/find-formatter";
import { formatTexts } from "../formatter/format-texts";
import type { Texts } from "../formatter/formatter";
import { notify } from "../output";
import type { SetupFile } from "../report/model";
import type { Request } from "../request";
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
export async function applySetup(targets: SetupTarget[], request: Request): Promise<AppliedSetup> {
  const { force } = request;
  const refused = new Map<string, string>();
  for (const target of targets) {
    const refusal = refusalOf(target, force);
    if (refusal) refused.set(target.directory, refusal);
  }
  const accepted = targets.filter(({ directory }) => !refused.has(directory));
  const plan = planFor(accepted, force);
  for (const { source, reason } of accepted) {
    if (source && reason) notify(`Using --runtime source (${displayPath(source.path)}) because ${reason}.`);
  }

  const { files, nextSteps, failure } = await carryOut(plan, request);
  for (const { directory } of failure ? accepted : []) refused.set(directory, failure as string);
  return { files, nextSteps, refused };
}

/** Makes the writes in order, and stops at one that fails. */
export async function carryOut(
  { writes, nextSteps }: SetupPlan,
  request: Request,
): Promise<Pick<AppliedSetup, "files" | "nextSteps"> & { failure?: string }> {
  const files: SetupFile[] = [];
  for (const { path, before, after } of await formatWrites(writes, request)) {
    try {
      if (!request.dry) makeWrite({ file: path, before, after });
    } catch (error) {
      return { files, nextSteps: [], failure: `${displayPath(path)}: ${causeOf(error)}` };
    }
    const action = !after ? "delete" : before ? "update" : "create";
    files.push({ path: displayPath(path), action, rewrite: { before, after } });
  }
  return { files, nextSteps };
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

/** A real run formats the runtime's own files unasked, or they would fail the project's format check. */
async function formatWrites(
  writes: PlannedWrite[],
  { dry, format, formatter }: Request,
): Promise<PlannedWrite[]> {
  const texts: Texts = new Map();
  for (const { path, after, isRuntime } of writes) {
    if (after && (isRuntime || (formatter && isUtf8(after)))) texts.set(path, after.toString());
  }
  // A formatter's config may be code, and a dry run executes none unasked.
  if (dry && !formatter) {
    const found = [...texts.keys()].map((file) => findFormatter(dirname(file))).find((one) => one?.manifest);
    if (found && format === "diff") {
      notify(
        `This patch has the runtime unformatted, and a real run has the project's ${found.formatter.name} format it. ` +
          "With --formatter, the two are the same.",
      );
    }
    return writes;
  }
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
