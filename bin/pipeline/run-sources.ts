import { addsCalls } from "../../transforms/registry/run-command";
import { adviseOnFormatting } from "../formatter/format-edits";
import { isForPullRequest } from "../report/command-line";
import type { Report } from "../report/model";
import type { Request } from "../request";
import type { Outcome } from "../threads/outcome";
import { rewriteVerified, type Verified } from "../verify/rewrite-verified";
import { adviseOnTakenBack } from "../verify/wording";
import { buildReport } from "./build-report";
import { draftEdits, type Selection } from "./draft";
import { adviseOnLeaving } from "./leave-library";
import { planOptimizing } from "./plan-optimizing";
import { selectFiles } from "./select-files";
import { WholeChanges, type WithOptimizing } from "./whole-changes";
import { writeDraft, type Written } from "./write-draft";

/** Every command that takes paths of source files. */
export async function runSources(request: Request): Promise<Report> {
  const { command, options } = request;
  const selection = selectFiles(request);
  const { files, optimizing, verification, ...written } = await rewrite(request, selection);

  const outcomes = [...selection.failures, ...written.outcomes];
  const leaving = command === "from-inline" ? adviseOnLeaving(files, outcomes, options) : undefined;
  return buildReport(request, {
    fileCount: files.length,
    outcomes,
    setup: written.setup,
    nextSteps: [
      ...(leaving?.nextSteps ?? written.nextSteps),
      ...adviseOnTakenBack(verification, command),
      ...(optimizing?.nextSteps ?? []),
      ...(isForPullRequest(request.format) ? [] : adviseOnChecking(outcomes, command)),
      ...adviseOnFormatting(outcomes, request),
    ],
    recordedRenders: optimizing?.recordedRenders,
    recordedTime: optimizing?.recordedTime,
    stillImporting: leaving?.stillImporting,
    verification,
  });
}

async function rewrite(
  request: Request,
  selection: Selection,
): Promise<Written & Partial<WithOptimizing & Verified>> {
  if (request.verify !== undefined) return rewriteVerified(request.verify, request, selection);
  if (request.command !== "optimize") return writeDraft(await draftEdits(request, selection, {}), request);
  const changes = new WholeChanges(request, selection);
  return changes.write((refused) => planOptimizing(selection.files, request, refused));
}

function adviseOnChecking(outcomes: Outcome[], command: string): string[] {
  const writesCalls =
    addsCalls(command) && outcomes.some(({ edit, importsLibrary }) => edit && importsLibrary);
  if (!writesCalls || command === "check") return [];
  return [
    "`exhaustive-deps` and Biome do not see the deps of inline calls. Add `inline-memo-codemod check` to your CI, " +
      "or the plugin `inline-memo-codemod/eslint` to ESLint or oxlint.",
  ];
}
