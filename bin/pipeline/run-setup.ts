import path from "node:path";
import { textOf } from "../../project/packages/files";
import { declaredSpec, manifestPath, readManifest } from "../../project/packages/manifest";
import { findPackageDirectory } from "../../project/packages/package-directory";
import { sourceFilesOf } from "../../project/packages/source-files";
import { workspaceMembersOf } from "../../project/packages/workspace";
import { peersAmong } from "../../project/runtime/package-code";
import { Runtimes } from "../../project/runtime/runtimes";
import { RUNTIME_SPECIFIERS } from "../../transforms/analysis/react/mentions-runtime";
import { LIBRARY } from "../../transforms/plan/options";
import { CommandError } from "../errors";
import { requireFormatter } from "../formatter/format-texts";
import type { Report } from "../report/model";
import type { Request } from "../request";
import { planRemoval } from "../setup/plan-removal";
import { applySetup, carryOut, type SetupTarget } from "./apply-setup";
import { buildReport } from "./build-report";

/** The `setup` command, for the package or workspace around the working directory. */
export async function runSetup(request: Request): Promise<Report> {
  const directory = findPackageDirectory(process.cwd());
  if (!directory) throw new CommandError("setup found no package.json in this folder or above it.");
  if (request.formatter) requireFormatter([manifestPath(directory)], request.formatter);
  const { files, nextSteps, failure } = request.options.remove
    ? await carryOut(planRemoval(directory, request.force), request)
    : await setUp(directory, request);
  if (failure) throw new CommandError(failure);
  return buildReport(request, { fileCount: 0, outcomes: [], setup: files, nextSteps });
}

async function setUp(directory: string, request: Request): ReturnType<typeof carryOut> {
  const { refused, ...applied } = await applySetup(findTargets(directory, request), request);
  return { ...applied, failure: [...refused.values()][0] };
}

function findTargets(directory: string, { options }: Request): SetupTarget[] {
  const runtimes = new Runtimes(options.runtime);
  const targetAt = (each: string): SetupTarget => ({ directory: each, ...runtimes.choiceIn(each) });
  const own = targetAt(directory);
  const all = [own, ...workspaceMembersOf(directory).map(targetAt)];
  const inUse = all.filter(awaitsSetup);
  const hasDependents = options.runtime !== "source" && all.some(declaresLibrary);
  // The package is set up from the top, which covers the members that declare it.
  if (hasDependents || (!own.source && inUse.some(({ source }) => !source))) inUse.push({ directory });
  if (inUse.length > 0) return inUse;
  // The root of a workspace seldom has code of its own.
  const withReact = own.source ? all.filter(hasReactCode) : [];
  return withReact.length > 0 ? withReact : [own];
}

function declaresLibrary({ directory }: SetupTarget): boolean {
  return declaredSpec(readManifest(directory)) !== undefined;
}

/** It has a source runtime to update, or imports that `--no-setup` or jscodeshift left without a runtime. */
function awaitsSetup(target: SetupTarget): boolean {
  if (target.source?.exists) return true;
  if (!target.source && declaresLibrary(target)) return false;
  const name = target.source ? path.parse(target.source.path).name : LIBRARY;
  const namesRuntime = (specifier: string): boolean => path.parse(specifier).name === name;
  return sourceFilesOf(target.directory).some((file) =>
    textOf(file).match(RUNTIME_SPECIFIERS)?.some(namesRuntime),
  );
}

function hasReactCode({ source }: SetupTarget): boolean {
  return source !== undefined && peersAmong(source.code.modules).length > 0;
}
