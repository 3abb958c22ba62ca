import { unlessBroken } from "../../project/packages/files";
import { displayPath } from "../../project/paths";
import type { RuntimeStatus } from "../../project/runtime-status";
import type { Runtimes } from "../../project/runtime/runtimes";
import { usesVendoredCopy } from "../../project/runtime/vendored-copy";
import { findMemoObjects } from "../../transforms/analysis/react/inline-memo";
import { LIBRARY, type TransformOptions } from "../../transforms/plan/options";
import { addsCalls } from "../../transforms/registry/run-command";
import { groupBy, unique } from "../../transforms/syntax/collections";
import { SourceFile } from "../../transforms/syntax/source-file";
import { decode } from "../files/encoding";
import { notify } from "../output";
import type { SetupFile } from "../report/model";
import type { Request } from "../request";
import { dependencySteps } from "../setup/dependency-steps";
import { groupByInstallRoot } from "../setup/package-manager";
import { sourceUpdateStep, vendoredUpdateStep } from "../setup/update-steps";
import { type Outcome, withoutEdit } from "../threads/outcome";
import type { FileProcessor } from "../threads/process-file";
import { applySetup, type SetupTarget } from "./apply-setup";

export interface ProvidedRuntime {
  outcomes: Outcome[];
  setup: SetupFile[];
  nextSteps: string[];
}

/** Sets the runtime up or updates it where the changed files need it, and takes back their edits where that fails. */
export async function provideRuntime(
  outcomes: Outcome[],
  request: Request,
  processor: FileProcessor,
): Promise<ProvidedRuntime> {
  const { runtimes } = processor.project;
  const users = outcomes.filter(
    ({ file, edit, importsLibrary }) =>
      addsCalls(request.command) &&
      edit &&
      importsLibrary &&
      processor.optionsFor(file).importSource === LIBRARY,
  );
  const packageUsers = users.filter(({ file }) => !runtimes.sourceFor(file));
  notifyOfDefect(
    packageUsers.map(({ file }) => runtimes.statusOf(file)),
    outcomes.filter(metStaleRuntime).map(({ file }) => runtimes.statusOf(file)),
  );

  const lacking = groupBy(
    [
      ...users.filter(({ file }) => lacksRuntime(file, runtimes)),
      ...outcomes.filter(
        (outcome) => request.setsUp && addsCalls(request.command) && needsUpdate(outcome, processor),
      ),
    ],
    ({ file }) => runtimes.statusOf(file).packageDirectory as string,
  );
  const targets = [...lacking.keys()].map((directory): SetupTarget => ({
    directory,
    ...runtimes.choiceIn(directory),
  }));
  if (!request.setsUp) {
    unique(targets.map((target) => setupDeclinedNotice(target.source?.path, request.options))).forEach(
      notify,
    );
  }
  const { files, nextSteps, refused } = await applySetup(request.setsUp ? targets : [], request);

  const keepOrRefuse = (outcome: Outcome): Outcome => {
    const refusal = [...refused].find(([directory]) => lacking.get(directory)?.includes(outcome))?.[1];
    return refusal
      ? withoutEdit(outcome, `Not converted, since the runtime could not be set up: ${refusal}`)
      : outcome;
  };
  const others = outcomes.filter(({ file }) => !lacking.has(runtimes.statusOf(file).packageDirectory ?? ""));
  return {
    outcomes: outcomes.map(keepOrRefuse),
    setup: files,
    nextSteps: unique([...nextSteps, ...stepsForExisting(others, packageUsers, runtimes)]),
  };
}

function lacksRuntime(file: string, runtimes: Runtimes): boolean {
  const source = runtimes.sourceFor(file);
  return source ? !source.exists : runtimes.statusOf(file).kind === "absent";
}

/** An older runtime stays as it is until a changed file has a call that it lacks. */
function needsUpdate({ file, edit }: Outcome, processor: FileProcessor): boolean {
  const { project } = processor;
  if (!edit || project.runtimeAgeFor(file).kind !== "updatable") return false;
  const { text } = decode(Buffer.from(edit.after));
  if (!/\b(?:lazy|handler)\b/.test(text)) return false;
  const memos = findMemoObjects({
    file: new SourceFile(file, text),
    options: processor.optionsFor(file),
    project,
  });
  return memos.some(({ calls }) => calls.some(({ form }) => form !== "value"));
}

function metStaleRuntime({ skipped, findings }: Outcome): boolean {
  return [...skipped, ...findings].some(({ reason }) => reason === "stale-runtime");
}

/** One notice for the defect, and one for each broken file that hides which runtime a package has. */
function notifyOfDefect(ofUsers: RuntimeStatus[], ofSkips: RuntimeStatus[]): void {
  const stale = [...ofUsers.filter(({ kind }) => kind === "published"), ...ofSkips];
  unique(stale.map(({ problem }) => staleRuntimeNotice(problem))).forEach(notify);
  if (ofUsers.some(({ kind }) => kind === "no-package")) notify(NO_PACKAGE_NOTICE);
}

/** For packages that had a runtime before this run: whether it is out of date, and what it needs around it. */
function stepsForExisting(outcomes: Outcome[], packageUsers: Outcome[], runtimes: Runtimes): string[] {
  const packagesOf = (some: Outcome[]): string[] =>
    unique(some.flatMap(({ file }) => runtimes.statusOf(file).packageDirectory ?? []));
  const steps = unlessBroken(() => {
    const dependents = packagesOf(packageUsers).filter(usesVendoredCopy);
    return [
      ...packagesOf(outcomes).flatMap(vendoredUpdateStep),
      ...packagesOf(outcomes.filter(({ importsLibrary }) => importsLibrary)).flatMap(sourceUpdateStep),
      ...[...groupByInstallRoot(dependents)].flatMap(([root, packages]) => dependencySteps(root, packages)),
    ];
  });
  return steps ?? [];
}

const DEFECT =
  "The published use-inline-memo 0.2.0 has a defect: on the render where a call's dependencies change, " +
  "it returns the previous value.";

export const STALE_RUNTIME_NOTICE =
  `${DEFECT} This project declares or has installed that version, so only calls with empty dependencies ` +
  "are safe. Run `inline-memo-codemod setup` and the install command it names, then run this again. " +
  "`--allow stale-runtime` converts the other sites regardless.";

export const NO_PACKAGE_NOTICE =
  `No package.json was found, so the runtime was not set up. ${DEFECT} Do not install it from the ` +
  "registry: run `inline-memo-codemod setup` in the package that will use this code.";

/** `problem` names a broken file that hides which runtime a package has. */
function staleRuntimeNotice(problem: string | undefined): string {
  return problem
    ? `Assuming the published ${LIBRARY} 0.2.0, which is defective: ${problem}`
    : STALE_RUNTIME_NOTICE;
}

function setupDeclinedNotice(sourcePath: string | undefined, { runtime }: TransformOptions): string {
  const flag = runtime ? ` --runtime ${sourcePath ? "source" : "package"}` : "";
  const run = `Run \`inline-memo-codemod setup${flag}\` to add it`;
  return sourcePath
    ? `The changed files import ${displayPath(sourcePath)}, which does not exist, and --no-setup left it that way. ${run}.`
    : `The changed files import ${LIBRARY}, which their package does not have, and --no-setup left it that way. ` +
        `${run}: the published 0.2.0 returns the previous value when deps change.`;
}
