import { displayPath } from "../../project/paths";
import { LIBRARY, type TransformOptions } from "../../transforms/plan/options";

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
export function staleRuntimeNotice(problem: string | undefined): string {
  return problem
    ? `Assuming the published ${LIBRARY} 0.2.0, which is defective: ${problem}`
    : STALE_RUNTIME_NOTICE;
}

export function setupDeclinedNotice(sourcePath: string | undefined, { runtime }: TransformOptions): string {
  const run = `Run \`inline-memo-codemod setup${runtime ? ` --runtime ${runtime}` : ""}\` to add it`;
  return sourcePath
    ? `The changed files import ${displayPath(sourcePath)}, which does not exist, and --no-setup left it that way. ${run}.`
    : `The changed files import ${LIBRARY}, which their package does not have, and --no-setup left it that way. ` +
        `${run}: the published 0.2.0 returns the previous value when deps change.`;
}
