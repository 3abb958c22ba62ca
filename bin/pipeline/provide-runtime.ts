import { runtimeStatusOf } from "../../project/runtime-status";
import { LIBRARY } from "../../transforms/plan/options";
import { addsCalls } from "../../transforms/registry/run-command";
import { notify } from "../output";
import type { SetupFile } from "../report/model";
import type { Request } from "../request";
import { NO_PACKAGE_NOTICE, STALE_RUNTIME_NOTICE } from "../setup/notices";
import { type Outcome, withoutEdit } from "../threads/outcome";
import { applySetup } from "./apply-setup";

const SETUP_DECLINED_NOTICE =
  `The changed files import ${LIBRARY}, which their package does not have, and --no-setup left it that way. ` +
  "Run `inline-memo-codemod setup` to add it: the published 0.2.0 returns the previous value when deps change.";

export interface ProvidedRuntime {
  outcomes: Outcome[];
  setup: SetupFile[];
  nextSteps: string[];
}

/** Sets the runtime up where the changed files need it, and takes back their edits where that fails. */
export function provideRuntime(outcomes: Outcome[], request: Request): ProvidedRuntime {
  const needsRuntime = addsCalls(request.command) && request.options.importSource === LIBRARY;
  const users = outcomes
    .filter(({ edit, importsLibrary }) => needsRuntime && edit && importsLibrary)
    .map(({ file }) => ({ file, ...runtimeStatusOf(file) }));
  const kinds = new Set(users.map(({ kind }) => kind));
  const onStaleRuntime = [
    ...users.filter(({ kind }) => kind === "published"),
    ...outcomes.filter(metStaleRuntime).map(({ file }) => runtimeStatusOf(file)),
  ];
  // One notice for the defect, and one for each broken file that hides which runtime a package has.
  for (const problem of new Set(onStaleRuntime.map((status) => status.problem))) {
    notify(
      problem
        ? `Assuming the published ${LIBRARY} 0.2.0, which is defective: ${problem}`
        : STALE_RUNTIME_NOTICE,
    );
  }
  if (kinds.has("no-package")) notify(NO_PACKAGE_NOTICE);
  if (kinds.has("absent") && !request.setsUp) notify(SETUP_DECLINED_NOTICE);
  if (!kinds.has("absent") || !request.setsUp) return { outcomes, setup: [], nextSteps: [] };

  const packageOfFile = new Map<string, string>();
  for (const { file, kind, packageDirectory } of users) {
    if (kind === "absent" && packageDirectory) packageOfFile.set(file, packageDirectory);
  }
  const { files, nextSteps, refused } = applySetup([...new Set(packageOfFile.values())], request);
  const keepOrRefuse = (outcome: Outcome): Outcome => {
    const refusal = refused.get(packageOfFile.get(outcome.file) ?? "");
    return refusal
      ? withoutEdit(outcome, `Not converted, since the runtime could not be set up: ${refusal}`)
      : outcome;
  };
  return { outcomes: outcomes.map(keepOrRefuse), setup: files, nextSteps };
}

function metStaleRuntime({ skipped, findings }: Outcome): boolean {
  return [...skipped, ...findings].some(({ reason }) => reason === "stale-runtime");
}
