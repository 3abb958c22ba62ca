import { displayPath } from "../../project/paths";
import { COMPILER_NOTICE, repeatsCompiler } from "../../transforms/registry/compiler-notice";
import { descriptorNamed } from "../../transforms/registry/registry";
import { formatEdits } from "../formatter/format-edits";
import { requireFormatter } from "../formatter/format-texts";
import { notify } from "../output";
import type { Request } from "../request";
import type { Outcome, Settled } from "../threads/outcome";
import { FileProcessor } from "../threads/process-file";
import { processFiles } from "../threads/process-files";
import { screenFiles } from "../threads/screen-files";
import { noMatchError, type selectFiles } from "./select-files";
import { guardFiles } from "./write-edits";

export type Selection = ReturnType<typeof selectFiles>;

/** What a run would write. */
export interface Draft {
  /** All that were looked at. */
  files: string[];
  outcomes: Outcome[];
  processor: FileProcessor;
}

/**
 * Writes nothing: transforms read the files that a file imports, and what they find must not depend on the order.
 */
export async function draftEdits(request: Request, selection: Selection, settled: Settled): Promise<Draft> {
  const { command, flags, options, formatter, jobs } = request;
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
  return { files, processor, outcomes: [...failures, ...guardFiles(formatted, request)] };
}
