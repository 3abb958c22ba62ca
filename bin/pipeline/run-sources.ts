import { displayPath } from "../../project/paths";
import { COMPILER_NOTICE, repeatsCompiler } from "../../transforms/registry/compiler-notice";
import { descriptorNamed } from "../../transforms/registry/registry";
import { addsCalls } from "../../transforms/registry/run-command";
import { adviseOnFormatting, formatEdits } from "../formatter/format-edits";
import { requireFormatter } from "../formatter/format-texts";
import { notify } from "../output";
import type { Report } from "../report/model";
import type { Request } from "../request";
import type { Outcome, Settled } from "../threads/outcome";
import { FileProcessor } from "../threads/process-file";
import { processFiles } from "../threads/process-files";
import { screenFiles } from "../threads/screen-files";
import { buildReport } from "./build-report";
import { adviseOnLeaving } from "./leave-library";
import { planOptimizing } from "./plan-optimizing";
import { provideRuntime } from "./provide-runtime";
import { noMatchError, selectFiles } from "./select-files";
import { guardFiles, writeEdits } from "./write-edits";

/**
 * Every command but `setup`. Nothing is written until all files are analysed: transforms read the files that
 * a file imports, and what they find must not depend on the order.
 */
export async function runSources(request: Request): Promise<Report> {
  const { command, flags, options, formatter, dry, jobs } = request;
  const selection = selectFiles(request);
  const optimizing = command === "optimize" ? planOptimizing(selection.files, request) : undefined;
  const { places = [], widerGrants = false }: Settled = optimizing ?? {};
  const settled = { places, widerGrants };
  const processor = new FileProcessor({ command, flags, options, settled, changedLines: selection.lines });

  const { candidates, failures, minified } = screenFiles(selection.files, processor);
  for (const file of minified) notify(`Passed over ${displayPath(file)}: it is minified.`);
  const files = selection.files.filter((file) => !minified.includes(file));
  if (files.length === 0 && minified.length > 0 && !request.since) throw noMatchError(request.paths);
  // Also asks when nothing would be formatted, so that a missing formatter shows on the first run.
  const mayChange = candidates.length > 0 ? candidates.map(({ file }) => file) : files;
  if (formatter) requireFormatter(mayChange, formatter);
  if (mayChange.some((file) => repeatsCompiler(descriptorNamed(command), file, processor.project))) {
    notify(COMPILER_NOTICE);
  }

  const formatted = await formatEdits(await processFiles(candidates, processor, jobs), request);
  const planned = guardFiles(formatted, request);
  // The runtime comes first: no source may import it before it is there.
  const runtime = await provideRuntime(planned, request, processor);
  const done = dry ? runtime.outcomes : await writeEdits(runtime.outcomes);

  const outcomes = [...selection.failures, ...failures, ...done];
  const leaving = command === "from-inline" ? adviseOnLeaving(files, outcomes, options) : undefined;
  return buildReport(request, {
    fileCount: files.length,
    outcomes,
    setup: runtime.setup,
    nextSteps: [
      ...(leaving?.nextSteps ?? runtime.nextSteps),
      ...(optimizing?.nextSteps ?? []),
      ...adviseOnChecking(done, command),
      ...adviseOnFormatting(done, request),
    ],
    recordedRenders: optimizing?.recordedRenders,
    stillImporting: leaving?.stillImporting,
  });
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
