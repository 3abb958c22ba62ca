import type { Transform as JscodeshiftTransform } from "jscodeshift";
import { resolve } from "node:path";
import { LIBRARY, readOptions } from "./options";
import type { Transform } from "./plan";
import type { Project } from "./project";
import { SourceError } from "./result";
import { runTransforms } from "./run-transforms";
import { mayHaveWork } from "./text-test";

const NO_SETUP = `jscodeshift sets no runtime up, and the published ${LIBRARY} 0.2.0 returns stale values. Run \`inline-memo-codemod setup\` for the corrected one.`;
const NOT_UTF8 =
  "The file is not UTF-8, and jscodeshift would garble it. Use the inline-memo-codemod command instead.";

/** Dresses a transform as a jscodeshift module. It parses for itself, so no `--parser` flag is needed. */
export function forJscodeshift(transform: Transform): JscodeshiftTransform {
  let project: Project | undefined;
  let hasGivenNotice = false;

  return ({ path, source }, api, flags) => {
    const options = readOptions(flags ?? {});
    if (!mayHaveWork(transform.name, source, options)) return source;

    const disk = require("../../project/disk-project") as typeof import("../../project/disk-project");
    project ??= disk.createDiskProject();
    // jscodeshift's test helpers pass no path.
    const file = { path: resolve(path ?? "component.tsx"), text: source };
    const { output, skipped, importsLibrary } = runTransforms([transform], file, options, project);
    if (output !== source && source.includes("\uFFFD")) throw new SourceError(NOT_UTF8);

    for (const { reason } of skipped) api?.stats?.(`skipped: ${reason}`);
    const needsRuntime = (output !== source && importsLibrary) || skipped.some(isStale);
    if (
      needsRuntime &&
      transform.name !== "from-inline" &&
      options.importSource === LIBRARY &&
      !hasGivenNotice
    ) {
      hasGivenNotice = true;
      api?.report?.(NO_SETUP);
    }
    return output;
  };
}

const isStale = ({ reason }: { reason: string }): boolean => reason === "stale-runtime";
