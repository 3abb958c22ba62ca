import type { Transform as JscodeshiftTransform } from "jscodeshift";
import { resolve } from "node:path";
import { createDiskProject } from "../../project/disk-project";
import { LIBRARY, readOptions } from "../plan/options";
import type { Project } from "../plan/project";
import { withoutSetup } from "../plan/project/runtime";
import { type Descriptor, stepsOf } from "../plan/transform";
import { runTransforms } from "../runner/run-transforms";
import { SourceError } from "../syntax/source-error";

const NO_SETUP = `jscodeshift sets no runtime up, and the published ${LIBRARY} 0.2.0 returns stale values. Run \`inline-memo-codemod setup\` for the corrected one.`;
const NO_SOURCE = "jscodeshift writes no runtime. Run `inline-memo-codemod setup --runtime source` first.";
const NOT_UTF8 =
  "The file is not UTF-8, and jscodeshift would garble it. Use the inline-memo-codemod command instead.";

/** `default` and `transform` are for callers that take the module apart. */
export type CodemodModule = JscodeshiftTransform & { default: JscodeshiftTransform; transform: Descriptor };

export function createModule(descriptor: Descriptor): CodemodModule {
  const run = forJscodeshift(descriptor);
  return Object.assign(run, { default: run, transform: descriptor });
}

/** Dresses a transform as a jscodeshift module. It parses for itself, so no `--parser` flag is needed. */
function forJscodeshift(transform: Descriptor): JscodeshiftTransform {
  let project: Project | undefined;
  let hasGivenNotice = false;

  return ({ path, source }, api, flags) => {
    const options = readOptions(flags ?? {});
    project ??= withoutSetup(createDiskProject(options));
    // jscodeshift's test helpers pass no path.
    const file = { path: resolve(path ?? "component.tsx"), text: source };
    const whereabouts = { path: file.path, project };
    if (!stepsOf(transform).some((step) => step.mayHaveWork(source, options, whereabouts))) return source;
    const { output, skipped, importsLibrary } = runTransforms(stepsOf(transform), file, options, project);
    if (output !== source && source.includes("\uFFFD")) throw new SourceError(NOT_UTF8);

    for (const { reason } of skipped) api?.stats?.(`skipped: ${reason}`);
    const needsRuntime = (output !== source && importsLibrary) || skipped.some(isStale);
    const needsPackage =
      needsRuntime &&
      transform.name !== "from-inline" &&
      options.importSource === LIBRARY &&
      project.runtimeImportFor(file.path).source === LIBRARY;
    if (needsPackage && options.runtime === "source") throw new SourceError(NO_SOURCE);
    if (needsPackage && !hasGivenNotice) {
      hasGivenNotice = true;
      api?.report?.(NO_SETUP);
    }
    return output;
  };
}

const isStale = ({ reason }: { reason: string }): boolean => reason === "stale-runtime";
