import { createRequire } from "node:module";
import { unlessBroken } from "../../project/packages/files";
import { declaredSpec, manifestPath, readManifest, scriptsOf } from "../../project/packages/manifest";
import { projectAncestorsOf } from "../../project/packages/workspace";
import type { Formatter } from "./formatter";
import { biome, oxfmt, prettier } from "./formatters";

/** Projects move from Prettier to the others and leave its config behind, so it comes last. */
const FORMATTERS = [oxfmt, biome, prettier];

export interface FoundFormatter {
  formatter: Formatter;
  home: string;
  /** Undefined when the project names the formatter, but has not installed it. */
  manifest: string | undefined;
}

/** The formatter for the files of a folder. One that is only installed for another package does not count. */
export function findFormatter(directory: string): FoundFormatter | undefined {
  const folders = projectAncestorsOf(directory);
  const scripts = folders.map(scriptsOf).join("\n");
  const isScripted = ({ script }: Formatter): number => Number(script.test(scripts));
  const formatters = FORMATTERS.filter(
    (formatter) => !folders.some((folder) => formatter.isSwitchedOffIn?.(folder)),
  ).sort((a, b) => isScripted(b) - isScripted(a));

  const nearestFirst = (counts: (formatter: Formatter, home: string) => boolean): FoundFormatter[] =>
    folders.flatMap((home) =>
      formatters.filter((formatter) => counts(formatter, home)).map((one) => locate(one, home, directory)),
    );
  const candidates = [
    ...nearestFirst((formatter, home) => formatter.isConfiguredIn(home)),
    ...nearestFirst(
      ({ packageName }, home) => !!unlessBroken(() => declaredSpec(readManifest(home), packageName)),
    ),
  ];
  return candidates.find(({ manifest }) => manifest) ?? candidates[0];
}

/** The Prettier that code in the folder would import, whatever else the project has. */
export const findPrettier = (directory: string): FoundFormatter => locate(prettier, directory, directory);

function locate(formatter: Formatter, home: string, directory: string): FoundFormatter {
  try {
    const { resolve } = createRequire(manifestPath(directory));
    return { formatter, home, manifest: resolve(`${formatter.packageName}/package.json`) };
  } catch {
    return { formatter, home, manifest: undefined };
  }
}
