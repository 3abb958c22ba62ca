import { ProjectFileError } from "../../project/packages/files";
import { declaredSpec, manifestPath, readManifest } from "../../project/packages/manifest";
import { findPackageDirectory } from "../../project/packages/package-directory";
import { workspaceMembersOf } from "../../project/packages/workspace";
import { peersAmong, textOf } from "../../project/runtime/package-code";
import { Runtimes } from "../../project/runtime/runtimes";
import { RUNTIME_NAME } from "../../transforms/analysis/react/mentions-runtime";
import { CommandError } from "../errors";
import { requireFormatter } from "../formatter/format-texts";
import type { Report } from "../report/model";
import type { Request } from "../request";
import { applySetup, type SetupTarget } from "./apply-setup";
import { buildReport } from "./build-report";

/** The `setup` command, for the package or workspace around the working directory. */
export async function runSetup(request: Request): Promise<Report> {
  const directory = findPackageDirectory(process.cwd());
  if (!directory) throw new CommandError("setup found no package.json in this folder or above it.");
  if (request.formatter) requireFormatter([manifestPath(directory)], request.formatter);
  const { files, nextSteps, refused } = await applySetup(findTargets(directory, request), request);
  const [refusal] = refused.values();
  if (refusal) throw new CommandError(refusal);
  return buildReport(request, { fileCount: 0, outcomes: [], setup: files, nextSteps });
}

function findTargets(directory: string, { options }: Request): SetupTarget[] {
  const runtimes = new Runtimes(options.runtime);
  const targetAt = (each: string): SetupTarget => ({ directory: each, ...runtimes.choiceIn(each) });
  try {
    const own = targetAt(directory);
    const members = workspaceMembersOf(directory).map(targetAt);
    const hasDependents = [own, ...members].some((target) => declaredSpec(readManifest(target.directory)));
    const vendored = hasDependents && options.runtime !== "source" ? [{ directory }] : [];
    const inUse = [...[own, ...members].filter(usesSource), ...vendored];
    if (inUse.length > 0) return inUse;
    // The root of a workspace seldom has code of its own.
    const withReact = own.source ? [own, ...members].filter(hasReactCode) : [];
    return withReact.length > 0 ? withReact : [own];
  } catch (error) {
    throw error instanceof ProjectFileError ? new CommandError(error.message) : error;
  }
}

/** After `--no-setup`, the imports are there and the file is not. */
function usesSource({ source }: SetupTarget): boolean {
  return (
    source !== undefined &&
    (source.exists || source.code.modules.some(({ path }) => RUNTIME_NAME.test(textOf(path))))
  );
}

function hasReactCode({ source }: SetupTarget): boolean {
  return source !== undefined && peersAmong(source.code.modules).length > 0;
}
