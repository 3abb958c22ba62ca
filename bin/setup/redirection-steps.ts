import { localFolderOf } from "../../project/packages/declaration";
import { overridesAt, patchPackageFilesAt, pnpmPatchesAt } from "../../project/packages/redirections";
import { displayPath } from "../../project/paths";
import { LIBRARY } from "../../transforms/plan/options";

/** Overrides and patches of the library that have to go, other than an override to `keptFolder`. */
export function redirectionSteps(root: string, packages: string[], keptFolder?: string): string[] {
  const overrides = overridesAt(root).filter(
    ({ value }) => !keptFolder || localFolderOf({ spec: value, base: root }) !== keptFolder,
  );
  return [
    ...[...overrides, ...pnpmPatchesAt(root)].map(
      ({ file, field }) => `Remove ${LIBRARY} from "${field}" in ${displayPath(file)}.`,
    ),
    ...[...new Set([root, ...packages])]
      .flatMap(patchPackageFilesAt)
      .map((patch) => `Delete ${displayPath(patch)}, which patches the published ${LIBRARY}.`),
  ];
}
